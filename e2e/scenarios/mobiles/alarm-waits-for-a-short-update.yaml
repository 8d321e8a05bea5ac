# 11.3.1.4: a call of level 0 takes a mobile from its location update. With frame timing an update that goes well is given 400 ms first.
name: With frame timing the alarm interrupts a location update only when that is overdue
topology: ../../topologies/two-areas.yaml
override: { network: { radio: gsm }, groupCalls: { alarm: { cells: [yonder, border] } } }
only: virtual
covers: [NOT-4, NOT-2]
steps:
  - call: { by: guard, group: 299 }
  - expect: { guard: talking }
  - wait: 2s
  - delay: { between: [neighbour-vlr, hlr], by: 900ms }
  - move: { by: anna, to: border }
  - expectFlow: [anna -> abroad LOCATION_UPDATING_REQUEST]
  - { expect: { anna: { state: listening, call: alarm, channel: group, registered: false, cause: none } }, within: 1500ms }
  - { expect: { anna: { registered: true, call: alarm } }, within: 10s }
  - heal: [neighbour-vlr, hlr]
  - move: { by: anna, to: yonder }
  - { expect: { anna: { registered: true, call: alarm } }, within: 2s }
  - { expectNo: [anna -> away LOCATION_UPDATING_REQUEST], beyond: 1, for: 6s }
