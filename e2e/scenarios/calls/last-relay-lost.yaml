name: A call is released after the loss of the relay that had all its cells
topology: ../../topologies/three-msc.yaml
override:
  network: { timers: { txx: 900ms } }
  groupCalls: { drivers: { cells: [w1] } }
covers: [CALL-7, CALL-12]
steps:
  - dial: { by: signaller, to: drivers }
  - expect: { signaller: connected, driver4: listening }
  - kill: west
  - expect: { signaller: { state: idle, cause: congestion }, drivers: none }
    within: 5s
