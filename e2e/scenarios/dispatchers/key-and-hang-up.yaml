name: Digits keyed just before hanging up still count, and the hang-up does not fall on another call
topology: ../../topologies/control-room.yaml
covers: [DIS-3, DIS-6]
steps:
  - dial: { by: inspector, to: drivers }
  - expect: { inspector: connected }
  - together: [dtmf: { by: inspector, digits: "#9" }, hangUp: inspector]
  - expect: { drivers: none, inspector: idle, driver3: idle }

  - dial: { by: controller, to: drivers }
  - expect: { controller: connected }
  - call: { by: driver1, group: 299 }
  - expect: { controller: { call: drivers, waiting: [alarm] } }
  - together: [dtmf: { by: controller, digits: "#9" }, hangUp: controller]
  - expect: { drivers: none, controller: { state: connected, call: alarm } }
    for: 400ms
