name: An emergency talker keeps its priority in another MSC's area of a ciphered call, until a reset
topology: ../../topologies/three-msc.yaml
override:
  network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  groupCalls: { drivers: { ciphered: true } }
covers: [NOT-14, PRI-1, PRI-9]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: { talkerPriority: normal } }
  - press: { by: guard, priority: emergency }
  - expect: { guard: talking, driver5: { talkerPriority: emergency }, supervisor: { emergency: true } }

  - move: { by: guard, to: s3 }
  - expectFlow: [south -> south-2 UPLINK_REQUEST_ACKNOWLEDGE talkerPriority=emergency]
  - expect: { guard: talking, driver5: { talkerPriority: emergency }, driver1: { talkerPriority: emergency } }
    for: 200ms
  - expectNo: [any -> any UPLINK_FREE]
    for: 100ms

  - resetEmergency: supervisor
  - expect: { guard: talking, driver5: { talkerPriority: normal }, foreman: { talkerPriority: normal } }
  - press: { by: foreman, priority: privileged }
  - expect: { foreman: talking, guard: { state: listening, cause: preempted } }
