name: A call outlives a short loss of its last cell, and is released when it has had none for Txx
topology: ../../topologies/three-msc.yaml
override:
  network: { timers: { txx: 900ms } }
  groupCalls: { drivers: { cells: [n1, s1] } }
covers: [CALL-7, CALL-10]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, drivers: { cells: [n1, s1] } }
  - together: [failCell: n1, failCell: s1]
  - expectFlow: [south -> north PROCESS_GROUP_CALL_SIGNALLING noCell=true]
  - restoreCell: s1
  - expect: { controller: connected, drivers: { status: ongoing, cells: [s1] } }
    for: 1200ms

  - failCell: s1
  - expect: { controller: connected }
    for: 500ms
  - expect: { controller: { state: idle, cause: congestion }, drivers: none }
