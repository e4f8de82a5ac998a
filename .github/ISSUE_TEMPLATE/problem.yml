name: Report a problem
description: A display is not found, or does not do what you asked.
labels: [bug]
body:
  - type: textarea
    id: problem
    attributes:
      label: What happened?
      description: What you did, what you expected, and what the display did instead.
    validations:
      required: true
  - type: input
    id: model
    attributes:
      label: Display model
      description: As on its label, with the firmware version if you know it.
    validations:
      required: true
  - type: dropdown
    id: connection
    attributes:
      label: Connection
      options:
        - Serial port or USB adapter
        - The display's own network port
        - Serial-to-network bridge
        - ESPHome
    validations:
      required: true
  - type: input
    id: versions
    attributes:
      label: Versions of Home Assistant and of this integration
    validations:
      required: true
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics
      description: >-
        Right after the problem, open Settings > Devices & services > BenQ & Boland Displays,
        choose Download diagnostics in the entry's menu, and drop the file here.
        If the display could not be added at all, say so.
    validations:
      required: true
  - type: textarea
    id: log
    attributes:
      label: Debug log
      description: >-
        On the same page choose Enable debug logging, repeat the problem, then disable it
        and drop the downloaded file here. Look it over first: it holds other integrations' lines too.
