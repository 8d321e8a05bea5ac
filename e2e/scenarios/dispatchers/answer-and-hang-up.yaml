name: A subscriber who answers and hangs up at once ends the call for the caller too
topology: ../../topologies/control-room.yaml
covers: [NOT-5]
steps:
  - dial: { by: visitor, to: driver3 }
  - expect: { driver3: { paged: call } }
  - answer: driver3
  - hangUp: driver3
  - expect: { visitor: idle, driver3: { state: idle, paged: none } }

  # Asking for a group call releases it as well.
  - dial: { by: visitor, to: driver4 }
  - expect: { driver4: { paged: call } }
  - answer: driver4
  - expect: { driver4: dedicated }
  - call: { by: driver4, group: 200 }
  - expect: { visitor: idle, driver4: { state: talking, paged: none } }
