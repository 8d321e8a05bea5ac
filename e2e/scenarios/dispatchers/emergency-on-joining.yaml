name: A dispatcher who joins is shown emergency mode, and takes a waiting call on hanging up
topology: ../../topologies/control-room.yaml
covers: [DIS-10, DIS-1]
steps:
  - call: { by: driver4, group: 200 }
  - expect: { driver4: talking, guard: listening }
  - press: { by: guard, priority: emergency }
  - expect: { guard: { state: talking, emergency: true } }
  - together: [dial: { by: controller, to: drivers }, dial: { by: signaller, to: drivers }]
  - expect: { controller: { state: connected, emergency: true }, signaller: { state: connected, emergency: true } }
  - call: { by: driver1, group: 299 }
  - expect: { controller: { waiting: [alarm] }, signaller: { waiting: [alarm] } }
  - together: [hangUp: controller, hangUp: signaller]
  - expect:
      controller: { state: connected, call: alarm, emergency: false }
      signaller: { state: connected, call: alarm, emergency: false }
      drivers: ongoing
