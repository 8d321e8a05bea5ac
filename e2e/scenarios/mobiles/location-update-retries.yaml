# 4.2.6, TS 24.008 4.4: an unanswered update is repeated. A member listens to its call between the tries, and others have nothing to wait for.
name: An unanswered location update is repeated every 5 s, or with a pause of 5 s by a mobile that has a call to hear
topology: ../../topologies/two-areas.yaml
override:
  network: { timers: { linkLoss: 60s } }
  subscribers:
    ben: { cell: outside, groups: [200] }
    single: { cell: here, receivers: 1 }
    visitor: { cell: here }
only: virtual
covers: [NOT-2]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, anna: listening }
  - cut: [neighbour, neighbour-vlr]
  - together: [move: { by: anna, to: border }, move: { by: ben, to: border }, move: { by: single, to: border }, move: { by: visitor, to: border }]
  - { expect: { anna: { state: listening, channel: none, uplink: none, rate: none }, ben: { channel: none } }, within: 0s, for: 4900ms }
  - { expectNo: [&idle visitor -> abroad LOCATION_UPDATING_REQUEST], beyond: 1, for: 4900ms, since: action }
  - { expectFlow: [*idle, *idle], within: 6100ms, since: action }
  - { expect: { anna: &hearing { state: listening, channel: group, registered: false }, ben: *hearing }, within: 100ms, for: 4800ms }
  - expectNo: [&member anna -> abroad LOCATION_UPDATING_REQUEST, &single single -> abroad LOCATION_UPDATING_REQUEST]
    beyond: 1
    for: 9900ms
    since: action
  - { expectFlow: [*member, *member, *single, *single, *idle, *idle, *idle], within: 12100ms, since: action }
  - heal: [neighbour, neighbour-vlr]
  - expect: { anna: { registered: true, channel: group }, ben: { registered: true }, single: { registered: true }, visitor: { registered: true } }
    within: 7s
  - move: { by: anna, to: beyond }
  - { expectNo: [any -> any LOCATION_UPDATING_REQUEST], for: 12s }
