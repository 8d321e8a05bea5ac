name: A call is released when a dead BSS, a failed cell and a refusing relay leave it no cell
topology: ../../topologies/three-msc.yaml
override:
  network: { timers: { txx: 900ms } }
  groupCalls: { drivers: { cells: [n3, s1, w1], unknownAt: [west] } }
covers: [CALL-7, CALL-6]
steps:
  - together: [kill: north-2, failCell: s1]
  - dial: { by: controller, to: drivers }
  - expect: { controller: { state: idle, cause: congestion }, drivers: none }
  - expectNo: [north -> controller ANM]
