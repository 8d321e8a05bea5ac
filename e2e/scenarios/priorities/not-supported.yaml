name: Without talker priorities UPLINK_BUSY has none, and mobiles stop asking
topology: ../../topologies/three-msc.yaml
override: { network: { talkerPriorities: false } }
covers: [PRI-7]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: { uplink: busy } }

  - expect: { guard: { talkerPriority: none } }
  - press: { by: guard, priority: emergency }
  - expect: { guard: { state: listening, cause: busy, emergency: false }, driver1: talking }
  - expectNo: [guard -> any CHANNEL_REQUEST, guard -> any UPLINK_ACCESS]
    for: 200ms
