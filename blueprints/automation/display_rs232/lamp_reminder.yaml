blueprint:
  name: Lamp replacement reminder
  description: >-
    Shows a notification when a projector's lamp passes a number of hours, and again each week until
    its counter is reset.
  domain: automation
  source_url: https://github.com/OWNER/display_rs232/blob/main/blueprints/automation/display_rs232/lamp_reminder.yaml
  homeassistant:
    min_version: 2026.10.0
  input:
    lamp_hours:
      name: Lamp hours
      description: The projector's Lamp hours sensor.
      selector:
        entity:
          filter:
            integration: display_rs232
            domain: sensor
            device_class: duration
    limit:
      name: Remind after
      description: Choose somewhat less than the lamp life in the projector's manual.
      default: 3000
      selector:
        number:
          min: 100
          max: 50000
          step: 50
          mode: box
          unit_of_measurement: h
    also:
      name: Also do
      description: For example, notify your phone. `{{ message }}` holds the text of the reminder.
      default: []
      selector:
        action:

mode: queued

variables:
  lamp_hours: !input lamp_hours
  notification_id: "lamp_reminder_{{ lamp_hours }}"

triggers:
  - trigger: numeric_state
    entity_id: !input lamp_hours
    above: !input limit
  - trigger: numeric_state
    entity_id: !input lamp_hours
    below: !input limit
  - trigger: time
    at: "18:00:00"
    weekday: sat

conditions:
  - alias: The sensor has a value, and has not merely come back with it
    condition: template
    value_template: >-
      {{ has_value(lamp_hours)
         and (trigger.platform == 'time' or is_number(trigger.from_state.state | default)) }}

actions:
  - if:
      - condition: numeric_state
        entity_id: !input lamp_hours
        above: !input limit
    then:
      - variables:
          message: >-
            The lamp of {{ device_name(lamp_hours) }} has run for
            {{ states(lamp_hours, with_unit=true) }}. Replace it soon, then reset the lamp's counter.
      - action: persistent_notification.create
        data:
          notification_id: "{{ notification_id }}"
          title: Projector lamp
          message: "{{ message }}"
      - sequence: !input also
    else:
      - action: persistent_notification.dismiss
        data:
          notification_id: "{{ notification_id }}"
