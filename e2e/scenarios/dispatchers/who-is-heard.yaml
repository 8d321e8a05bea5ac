name: Only the holder of the uplink is heard, and a dispatcher at any time
topology: ../../topologies/control-room.yaml
covers: [DIS-8]
override:
  groupCalls: { drivers: { ciphered: true } }
  subscribers: { driver2: { groupKeys: false } }
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, driver1: listening, driver3: { state: listening, uplink: free } }
  - dtmf: { by: controller, digits: "0*" }
  - press: driver3
  - expect: { driver3: { state: talking, muted: true } }
  - together:
      - speak: { by: driver3, for: 20s }
      - speak: { by: driver4, for: 20s }
      - speak: { by: guard, for: 20s }
      - speak: { by: controller, for: 20s }
  - expect:
      driver1: { hears: [driver3, controller] }
      driver4: { hears: [driver3, controller] }
      controller: { hears: [driver3] }
      driver3: { hears: [] }
      driver2: { hears: [] }
    for: 300ms

  - press: { by: guard, priority: emergency }
  - expect: { driver1: { hears: [guard, controller] }, driver3: { hears: [guard, controller] } }
  - assign: { by: guard, channel: dedicated }
  - expect: { guard: { channel: dedicated, muted: false, hears: [controller] }, controller: { hears: [guard] } }
    for: 400ms
  - together: [release: guard, hangUp: controller]
  - expect: { driver1: { state: listening, hears: [] }, guard: { hears: [] }, controller: { hears: [] } }
