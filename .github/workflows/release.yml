name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  tests:
    uses: ./.github/workflows/tests.yml
  hassfest:
    uses: ./.github/workflows/hassfest.yml
  release:
    needs: [tests, hassfest]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: astral-sh/setup-uv@v7
      - run: script/package --tag "$GITHUB_REF_NAME"
      - run: uv build --wheel
      # Created together with its files, as HACS cannot install a release that lacks the zip.
      - run: gh release create "$GITHUB_REF_NAME" dist/*.zip dist/*.whl --generate-notes --verify-tag
        env:
          GH_TOKEN: ${{ github.token }}
