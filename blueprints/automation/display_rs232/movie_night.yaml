blueprint:
  name: Movie night
  description: >-
    Switches a display on, to the right source and picture mode, when a player starts to play, and
    off again some time after it stops. Pausing changes nothing.
  domain: automation
  source_url: https://github.com/OWNER/display_rs232/blob/main/blueprints/automation/display_rs232/movie_night.yaml
  homeassistant:
    min_version: 2026.10.0
  input:
    player:
      name: Player
      description: The streaming box, disc player or media center to follow.
      selector:
        entity:
          filter:
            domain: media_player
    display:
      name: Display
      selector:
        entity:
          filter:
            integration: display_rs232
            domain: media_player
    source:
      name: Source
      description: >-
        Where the player is plugged in, such as `HDMI 2`. A display that has since been switched to
        another source is left on at the end. Leave this empty to keep the source as it is.
      default: ""
      selector:
        text:
    off_delay:
      name: Switch off after
      description: How long the player must have stopped, so that the next episode does not count.
      default:
        minutes: 10
      selector:
        duration:
    picture:
      name: Picture mode
      icon: mdi:palette
      collapsed: true
      input:
        picture_mode_entity:
          name: Entity
          description: The display's Picture mode entity. Leave this empty to keep the mode.
          default: ""
          selector:
            entity:
              filter:
                integration: display_rs232
                domain: select
        picture_mode:
          name: Mode
          description: One of that entity's options, by its English name.
          default: Cinema
          selector:
            text:
    room:
      name: The rest of the room
      icon: mdi:sofa
      collapsed: true
      input:
        only_if:
          name: Only start if
          description: For example, it is after sunset, or the player is not playing music.
          default: []
          selector:
            condition:
        at_start:
          name: At the start
          description: Runs as the display begins to warm up. Lower the screen, dim the lights.
          default: []
          selector:
            action:
        at_end:
          name: At the end
          description: Runs when the display goes off, also if you switch it off yourself.
          default: []
          selector:
            action:

# One run lasts the whole evening, so playing again after a pause does not start another.
mode: single
max_exceeded: silent

variables:
  player: !input player
  display: !input display
  source: !input source
  picture_mode_entity: !input picture_mode_entity
  picture_mode: !input picture_mode
  watching: [playing, paused, buffering]

triggers:
  - trigger: state
    entity_id: !input player
    to: playing

conditions:
  - and: !input only_if

actions:
  - action: media_player.turn_on
    target:
      entity_id: !input display
  - parallel:
      - sequence: !input at_start
      - sequence:
          # These wait for the warm-up. If one fails, the display must still go off at the end.
          - if: "{{ source != '' }}"
            then:
              - action: media_player.select_source
                continue_on_error: true
                target:
                  entity_id: !input display
                data:
                  source: "{{ source }}"
          - if: "{{ picture_mode_entity != '' }}"
            then:
              - action: select.select_option
                continue_on_error: true
                target:
                  entity_id: "{{ picture_mode_entity }}"
                data:
                  option: "{{ picture_mode | replace('+', ' plus') | slugify }}"
    continue_on_error: true
  - variables:
      movie_source: "{{ state_attr(display, 'source') }}"
  - repeat:
      sequence:
        - wait_template: "{{ states(player) not in watching or is_state(display, 'off') }}"
        - wait_template: "{{ states(player) in watching or is_state(display, 'off') }}"
          timeout: !input off_delay
      until: "{{ not wait.completed or is_state(display, 'off') }}"
  - alias: Leave a display that is now used for something else
    condition: template
    value_template: "{{ source == '' or state_attr(display, 'source') in [movie_source, none] }}"
  - action: media_player.turn_off
    continue_on_error: true
    target:
      entity_id: !input display
  - sequence: !input at_end
