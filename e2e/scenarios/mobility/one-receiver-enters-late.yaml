name: A mobile with one receiver that enters a cell in a telephone call is told of the alarm there, and forgets a call that is no longer notified
topology: ../../topologies/three-msc.yaml
override:
  groupCalls: { alarm: { cells: [n2, n3] }, drivers: { priority: 1 } }
  subscribers: { guard: { receivers: 1 }, driver1: { receivers: 1 } }
only: virtual
covers: [NOT-3]
steps:
  - call: { by: driver2, group: 299 }
  - expect: { driver2: talking, guard: { call: alarm }, driver1: idle }
  - dial: { by: driver1, to: visitor }
  - expect: { visitor: { paged: call } }
  - answer: visitor
  - expect: { driver1: dedicated, visitor: dedicated }
  - move: { by: driver1, to: n2 }
  - expect: { driver1: { state: listening, call: alarm } }
    within: 200ms

  # The periodic notification keeps a lower call in view. Nothing on the FACCH tells of its end.
  - call: { by: driver5, group: 200 }
  - expect: { driver5: talking, guard: { call: alarm, notified: [drivers] } }
    for: 10s
  - end: driver5
  - expect: { driver2: { notified: [] } }
  - expect: { guard: { notified: [drivers] } }
    within: 0s
    for: 2s
  - expect: { guard: { notified: [] } }
    within: 6s
