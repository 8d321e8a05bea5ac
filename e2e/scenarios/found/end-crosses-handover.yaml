name: A request to end the call is repeated if it has crossed a handover
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [CALL-9, NOT-14]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: listening }
  - end: driver1
  - move: { by: driver1, to: n3 }
  - expect: { drivers: none }
    within: 10s
