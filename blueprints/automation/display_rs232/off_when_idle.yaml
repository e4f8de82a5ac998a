blueprint:
  name: Off when idle
  description: Switches a display off when there has been no sign of use for some time.
  domain: automation
  source_url: https://github.com/OWNER/display_rs232/blob/main/blueprints/automation/display_rs232/off_when_idle.yaml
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
    signs_of_use:
      name: Signs of use
      description: >-
        The display stays on while any of these is on or playing: an occupancy sensor, a player, or
        the display's own Signal sensor. A sensor that is unavailable counts as on.
      selector:
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, calendar, input_boolean, media_player, schedule]
    idle_time:
      name: Switch off after
      default:
        minutes: 30
      selector:
        duration:

# Each time that the display falls idle, the wait starts again.
mode: restart

trigger_variables:
  display: !input display
  signs_of_use: !input signs_of_use

triggers:
  - trigger: template
    value_template: &idle >-
      {{ is_state(display, 'on')
         and not signs_of_use | select('is_state', ['on', 'playing', 'buffering']) | list
         and not signs_of_use | select('match', 'binary_sensor') | reject('has_value') | list }}
  # A template only triggers when it changes, and the display may be idle already.
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

conditions:
  - condition: template
    value_template: *idle

actions:
  - delay: !input idle_time
  - condition: template
    value_template: *idle
  - action: media_player.turn_off
    target:
      entity_id: !input display
