blueprint:
  name: Shut down when too hot
  description: >-
    Switches a display off, and says why, when a temperature stays above a limit. It does not switch
    it on again, and does not replace the display's own protection.
  domain: automation
  source_url: https://github.com/OWNER/display_rs232/blob/main/blueprints/automation/display_rs232/too_hot.yaml
  homeassistant:
    min_version: 2026.10.0
  input:
    display:
      name: Display
      selector:
        entity:
          filter:
            integration: display_rs232
            domain: media_player
    temperature:
      name: Temperature
      description: The display's own sensor, or one in its cabinet or room.
      selector:
        entity:
          filter:
            domain: sensor
            device_class: temperature
    limit:
      name: Limit
      description: In the unit that the sensor shows. A room needs a far lower limit than a panel.
      default: 70
      selector:
        number:
          min: 0
          max: 250
          mode: box
    hot_time:
      name: For at least
      description: >-
        Allow a minute more than the display takes to start: until then, its own sensor still shows
        the last temperature before it went off.
      default:
        minutes: 2
      selector:
        duration:
    also:
      name: Also do
      description: For example, notify your phone. `{{ message }}` holds the text of the warning.
      default: []
      selector:
        action:

# Each time that it gets too hot, the wait starts again.
mode: restart

trigger_variables:
  display: !input display
  temperature: !input temperature
  limit: !input limit

triggers:
  - trigger: template
    value_template: &too_hot >-
      {{ is_state(display, 'on') and states(temperature) | float(limit) > limit }}
  # A template only triggers when it changes, and it may be too hot already.
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

conditions:
  - condition: template
    value_template: *too_hot

actions:
  - delay: !input hot_time
  - condition: template
    value_template: *too_hot
  - variables:
      reading: "{{ states(temperature, with_unit=true) }}"
  # The warning matters most when this fails.
  - action: media_player.turn_off
    continue_on_error: true
    target:
      entity_id: !input display
  - variables:
      message: >-
        {{ state_attr(display, 'friendly_name') }} is too hot at {{ reading }}, and
        {{ 'was' if is_state(display, 'off') else 'could not be' }} switched off.
  - action: persistent_notification.create
    data:
      notification_id: "too_hot_{{ display }}"
      title: Display too hot
      message: "{{ message }}"
  - sequence: !input also
