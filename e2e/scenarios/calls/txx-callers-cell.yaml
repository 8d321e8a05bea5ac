name: The call is released if the caller's cell is not up at Txx
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { txx: 200ms } } }
covers: [CALL-7]
steps:
  - delay: { between: [north, north-2], by: 150ms }
  - call: { by: driver2, group: 200 }
  - expect: { driver2: { state: idle, cause: congestion }, drivers: { status: none, cells: [] }, driver1: idle }
  - expectNo: [any -> driver2 CONNECT]
    for: 100ms
