name: A call whose cells are all under relays is released if none comes up, and takes one that comes up before Txx
topology: ../../topologies/three-msc.yaml
override:
  network: { timers: { txx: 900ms } }
  groupCalls: { drivers: { cells: [s1, w1] } }
covers: [CALL-7, DIS-2]
steps:
  - together: [failCell: s1, failCell: w1]
  - dial: { by: controller, to: drivers }
  - expectFlow: [south -> north SEND_GROUP_CALL_END_SIGNAL noCell]
  - expect: { controller: { state: idle, cause: congestion }, drivers: none }
  - expectNo: [north -> controller ANM]

  - dial: { by: controller, to: drivers }
  - expectFlow: [west -> north SEND_GROUP_CALL_END_SIGNAL noCell]
  - restoreCell: w1
  - expectFlow: [west -> north PROCESS_GROUP_CALL_SIGNALLING noCell=false, north -> controller ANM]
  - expect: { controller: connected, drivers: { status: ongoing, cells: [w1] } }
    for: 1200ms
