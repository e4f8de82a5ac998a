name: Tests

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 4 * * 4" # weekly, to meet each new Home Assistant release
  workflow_call:

permissions:
  contents: read

jobs:
  tests:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: astral-sh/setup-uv@v7
      - name: Install the programs that tests run
        run: sudo apt-get update && sudo apt-get install --no-install-recommends iproute2 ser2net
      - name: Let script/isolated create its private network
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: script/test --cov
