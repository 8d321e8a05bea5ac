name: A mobile with one receiver can rejoin the call that it has just left, and press just after a telephone call
topology: ../../topologies/three-msc.yaml
override: { network: { radio: gsm }, subscribers: { guard: { receivers: 1 } } }
only: virtual
covers: [NOT-3, PRI-8]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: listening }
  - wait: 8s
  - leave: guard
  - wait: 200ms
  - join: { by: guard, call: drivers }
  - expect: { guard: { state: listening, cause: none } }

  - dial: { by: guard, to: visitor }
  - expect: { visitor: { paged: call } }
  - answer: visitor
  - wait: 8s
  - hangUp: guard
  - wait: 200ms
  - press: { by: guard, priority: emergency }
  - expect: { guard: { state: talking, emergency: true } }
