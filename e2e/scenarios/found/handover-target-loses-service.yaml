name: A talker who waits to register in its next cell gives up the uplink when that cell loses service
topology: ../../topologies/three-msc.yaml
covers: [NOT-14]
steps:
  - call: { by: guard, group: 200 }
  - expect: { guard: talking, driver3: { uplink: busy } }
  - cut: [west, west-1]
  - move: { by: guard, to: w2 }
  - expectFlow: [guard -> west-1 LOCATION_UPDATING_REQUEST]
  - expect: { guard: { state: idle, cause: radioLost }, driver3: { uplink: free } }
    within: 4s
