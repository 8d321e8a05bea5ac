# TS 24.008 4.5.1: a connection needs a registration and a channel, and the mobile waits 10 s for them.
name: A dialling waits for its registration through a short loss of service, and fails after 10 s
topology: ../../topologies/two-areas.yaml
override:
  network: { timers: { linkLoss: 60s } }
  subscribers: { ben: { cell: here, groups: [200] } }
only: virtual
covers: [NOT-2]
steps:
  - cut: [neighbour, neighbour-vlr]
  - together: [move: { by: anna, to: border }, dial: { by: anna, to: controller }]
  - { expect: { anna: { state: dedicated, cause: none } }, within: 0s, for: 9900ms }
  - { expect: { anna: { state: idle, cause: congestion } }, within: 200ms }
  - { expectNo: [anna -> any CHANNEL_REQUEST, anna -> any DISCONNECT], for: 1ms }
  - dial: { by: anna, to: controller }
  - failCell: border
  - wait: 500ms
  - together: [restoreCell: border, heal: [neighbour, neighbour-vlr]]
  - { expect: { controller: connected, anna: { state: dedicated, cause: none } }, within: 8s }
  - hangUp: anna
  - expect: { controller: idle }

  # A set-up that is given up before it has a channel leaves nothing behind, so the mobile joins another's call.
  - delay: { between: [mobiles, home], by: 100ms }
  - together: [call: { by: ben, group: 200 }, dial: { by: ben, to: friend }, hangUp: ben, call: { by: dave, group: 200 }]
  - { expectNo: [ben -> home CM_SERVICE_REQUEST, ben -> home DISCONNECT], for: 500ms }
  - expect: { ben: { state: listening, call: drivers, cause: none }, friend: { paged: none } }

  # A link whose channel is on its way is opened in the old cell, and then handed over.
  - together: [dial: { by: ben, to: controller }, move: { by: ben, to: yonder }]
  - { expect: { ben: { cell: here, registered: false } }, within: 0s }
  - expectFlow: [ben -> home CM_SERVICE_REQUEST service=telephony, ben -> away HANDOVER_ACCESS]
  - expect: { controller: connected, ben: { cell: yonder, registered: true } }
