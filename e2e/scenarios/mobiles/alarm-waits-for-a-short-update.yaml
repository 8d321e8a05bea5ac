# 11.3.1.4: a call of level 0 takes a mobile from its location update. With frame timing an update that goes well is given 400 ms first.
name: With frame timing the alarm interrupts a location update only when that is overdue
topology: ../../topologies/two-areas.yaml
override: { network: { radio: gsm }, groupCalls: { alarm: { cells: [yonder, border] } } }
only: virtual
covers: [NOT-4, NOT-2]
steps:
  - delay: { between: [neighbour-vlr, hlr], by: 900ms }
  - move: { by: anna, to: border }
  - expectFlow: [anna -> abroad LOCATION_UPDATING_REQUEST]
  # A real set-up would take longer than the update is given.
  - inject: abroad -> border NOTIFICATION_NCH call=alarm instance=1 groupId=299 serial=10 priority=5 channel=5
  - { expect: { anna: { call: none } }, within: 0s, for: 50ms }
  - { expect: { anna: { state: listening, call: alarm, channel: group, registered: false, cause: none } }, within: 700ms }
  - heal: [neighbour-vlr, hlr]
  - { expect: { anna: { registered: true } }, within: 10s }
  - inject: abroad -> border CHANNEL_RELEASE call=alarm serial=11
  - expect: { anna: idle }
