# 11.3.1.5, docs/dispatchers.md: a fixed line dials a group call at its anchor, and any other number at an MSC that it can reach.
name: A fixed dispatcher loses only the calls of the MSC that it has lost
topology: ../../topologies/two-areas.yaml
override:
  groupCalls: { yard: { anchor: neighbour } }
  subscribers: { friend: { cell: border } }
only: virtual
steps:
  - dial: { by: controller, to: drivers }
  - expectFlow: [controller -> msc IAM call=drivers priority=none]
  - expect: { controller: { call: drivers } }
  - dial: { by: controller, to: yard }
  - expectFlow: [controller -> neighbour IAM call=yard]
  - expect: { controller: { call: yard, held: [drivers] } }
  - cut: [controller, msc]
  - { expect: { controller: { state: connected, call: yard, held: [], cause: released } }, within: 4s, for: 200ms }
  # Saving what it hears is no action of the user's, so the cause stays.
  - record: { by: controller, to: heard.wav }
  - { expect: { controller: { cause: released } }, within: 0s, for: 100ms }
  - dial: { by: controller, to: drivers }
  - { expect: { controller: { state: connected, call: yard, cause: congestion } }, within: 0s }
  - dial: { by: controller, to: friend }
  - expectFlow: [controller -> neighbour IAM call=none priority=1]
  - expect: { friend: { paged: call }, controller: { call: yard, cause: none } }
  - answer: friend
  - expect: { controller: { state: connected, call: none, held: [yard] } }
  - together: [end: anna, record: { by: anna, to: anna.wav }, record: { by: friend, to: friend.wav }, speak: { by: controller, for: 300ms }, speak: { by: friend, for: 300ms }]
  - expect: { controller: { hears: [friend] }, friend: { hears: [controller] }, anna: { cause: notAuthorized, hears: [] } }
  - together: [hangUp: controller, press: dave, speak: { by: dave, for: 300ms }]
  - expect: { anna: { hears: [dave] }, friend: { state: idle, cause: none } }
  - heal: [controller, msc]
