blueprint:
  name: Opening hours
  description: >-
    Switches signage on at opening time and off at closing time. It catches up after Home Assistant
    restarts, and when a display comes back from a power cut.
  domain: automation
  source_url: https://github.com/OWNER/display_rs232/blob/main/blueprints/automation/display_rs232/opening_hours.yaml
  homeassistant:
    min_version: 2026.10.0
  input:
    displays:
      name: Displays
      selector:
        entity:
          multiple: true
          filter:
            integration: display_rs232
            domain: media_player
    opens:
      name: Opening time
      default: "08:00:00"
      selector:
        time:
    closes:
      name: Closing time
      description: A time before the opening time is on the next day.
      default: "18:00:00"
      selector:
        time:
    days:
      name: Days
      description: The days on which you open.
      default: [mon, tue, wed, thu, fri]
      selector:
        select:
          multiple: true
          mode: list
          options:
            - { value: mon, label: Monday }
            - { value: tue, label: Tuesday }
            - { value: wed, label: Wednesday }
            - { value: thu, label: Thursday }
            - { value: fri, label: Friday }
            - { value: sat, label: Saturday }
            - { value: sun, label: Sunday }
    source:
      name: Source
      description: What to show, such as `HDMI 1`. Leave this empty to keep the source as it is.
      default: ""
      selector:
        text:
    closed_when:
      name: Stay closed while
      description: The displays stay off while any of these is on, such as a calendar of holidays.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, calendar, input_boolean, schedule]

# The displays of a whole chain can come back at the same moment.
mode: parallel
max: 200

variables:
  displays: !input displays
  opens: !input opens
  closes: !input closes
  days: !input days
  source: !input source
  closed_when: !input closed_when
  in_hours: >-
    {% set overnight = today_at(closes) <= today_at(opens) %}
    {% set start = today_at(opens) - timedelta(days=1 if now() < today_at(opens) else 0) %}
    {% set end = today_at(closes).replace(year=start.year, month=start.month, day=start.day) %}
    {{ now() < end + timedelta(days=1 if overnight else 0)
       and ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'][start.weekday()] in days }}

triggers:
  - trigger: time
    at: !input opens
    id: in_hours_only
  - trigger: state
    entity_id: !input closed_when
    from: ["on", "off"]
    to: ["on", "off"]
    id: in_hours_only
  - trigger: time
    at: !input closes
  - trigger: homeassistant
    event: start
  - trigger: state
    entity_id: !input displays
    from: unavailable
    id: back

conditions:
  - "{{ in_hours or trigger.id != 'in_hours_only' }}"

actions:
  - variables:
      targets: "{{ [trigger.entity_id] if trigger.id | default('') == 'back' else displays }}"
  - if: "{{ in_hours and not closed_when | select('is_state', 'on') | list }}"
    then:
      # One display that fails must not keep the others on the wrong source.
      - action: media_player.turn_on
        continue_on_error: true
        target:
          entity_id: "{{ targets }}"
      - condition: template
        value_template: "{{ source != '' }}"
      - action: media_player.select_source
        target:
          entity_id: "{{ targets }}"
        data:
          source: "{{ source }}"
    else:
      - action: media_player.turn_off
        target:
          entity_id: "{{ targets }}"
