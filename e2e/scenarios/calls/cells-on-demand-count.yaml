name: A cell that has no channel until someone asks for it keeps the call up
topology: ../../topologies/three-msc.yaml
override:
  network: { timers: { txx: 900ms } }
  groupCalls: { drivers: { cells: [s1], channels: onDemand } }
covers: [CALL-7, NOT-7]
steps:
  - loseRadio: driver3
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, drivers: ongoing }
    for: 1200ms
  - expectNo: [south -> north SEND_GROUP_CALL_END_SIGNAL noCell]
