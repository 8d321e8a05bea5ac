name: A mobile forgets the uplink's state with its cell, and assumes a normal talker until it hears more
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { t1: 20s, t2: 20s } }, subscribers: { guard: { info: Guard } } }
only: virtual
covers: [NOT-2, PRI-6, PRI-11]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: { uplink: busy } }
  - press: { by: guard, priority: emergency }
  - expect: { guard: talking, foreman: { talkerPriority: emergency, talkerInfo: Guard } }
  - press: { by: foreman, priority: privileged }
  - expect: { foreman: { state: listening, cause: busy } }
  - expectNo: [foreman -> south-1 CHANNEL_REQUEST]

  # The mobiles that were in s1 all along have heard it, and the newcomer has not.
  - move: { by: foreman, to: s1 }
  - expect:
      foreman: { state: listening, uplink: busy, talkerPriority: none, talkerInfo: none, emergency: true }
      driver3: { talkerPriority: emergency, talkerInfo: Guard }
    for: 1s
  - press: { by: foreman, priority: privileged }
  - expectFlow: [foreman -> south-1 PRIORITY_UPLINK_REQUEST, south-1 -> foreman UPLINK_RELEASE]
  - expect: { foreman: { state: listening, cause: busy }, guard: talking }
  - expect: { foreman: { talkerPriority: emergency, talkerInfo: Guard } }
    within: 20s
