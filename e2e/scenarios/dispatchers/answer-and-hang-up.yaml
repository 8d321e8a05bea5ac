name: A subscriber who answers and hangs up at once ends the call for the caller too
topology: ../../topologies/control-room.yaml
covers: [NOT-5]
steps:
  - dial: { by: visitor, to: driver3 }
  - expect: { driver3: { paged: call } }
  - answer: driver3
  - hangUp: driver3
  - expect: { visitor: idle, driver3: { state: idle, paged: none } }
