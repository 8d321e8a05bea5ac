# The handover of NOT-14: the new cell hears of it only once the talker has registered there, so until then the mobile can turn back.
name: A talker that turns back or moves on before it has registered keeps its turn
topology: ../../topologies/two-areas.yaml
override: { network: { timers: { linkLoss: 60s } } }
only: virtual
covers: [NOT-14]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, dave: listening }
  - cut: [neighbour, neighbour-vlr]
  - move: { by: anna, to: border }
  - { expect: { anna: { state: talking, cell: here, registered: false } }, within: 0s, for: 3s }
  - move: { by: anna, to: here }
  - { expect: { anna: { state: talking, cell: here, registered: true } }, within: 100ms, for: 8s }
  - expectNo: [anna -> any HANDOVER_ACCESS, anna -> abroad LOCATION_UPDATING_REQUEST]
  - move: { by: anna, to: beyond }
  - wait: 1s
  - move: { by: anna, to: yonder }
  - { expect: { anna: { state: talking, cell: yonder, registered: true } }, within: 200ms, for: 2s }
  # A cell that does not notify the call is given 2.5 s.
  - move: { by: anna, to: beyond }
  - { expect: { anna: talking }, within: 0s, for: 2400ms }
  - { expect: { anna: { state: idle, cell: beyond, cause: released }, dave: { uplink: free } }, within: 200ms }
  - expectFlow: [anna -> away UPLINK_RELEASE cause=leftArea]
  - expectNo: [anna -> abroad UPLINK_RELEASE]
  - heal: [neighbour, neighbour-vlr]
