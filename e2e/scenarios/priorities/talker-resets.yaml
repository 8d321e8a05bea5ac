name: The emergency talker resets the mode itself and talks on; a reset on a free uplink takes no turn
topology: ../../topologies/three-msc.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
covers: [PRI-8, PRI-9]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, supervisor: { talkerPriority: normal } }
  - press: { by: supervisor, priority: emergency }
  - expect: { supervisor: { state: talking, emergency: true }, guard: { emergency: true } }

  - resetEmergency: supervisor
  - expect:
      supervisor: { state: talking, emergency: false }
      guard: { emergency: false, talkerPriority: normal }
  - expectNo: [any -> any UPLINK_FREE]
    for: 200ms

  - press: { by: guard, priority: emergency }
  - expect: { guard: talking, supervisor: { cause: preempted, emergency: true } }
  - release: guard
  - expect: { supervisor: { uplink: free, emergency: true }, driver3: { uplink: free, emergency: true } }

  - resetEmergency: supervisor
  - expect: { driver3: { uplink: free, emergency: false }, supervisor: { state: listening, emergency: false } }
  - expectFlow:
      - supervisor -> west-1 UPLINK_ACCESS
      - supervisor -> west-1 TALKER_INDICATION
      - west-1 -> west EMERGENCY_RESET_INDICATION
      - west -> north PROCESS_GROUP_CALL_SIGNALLING emergencyReset
  - expectNo: [any -> any UPLINK_REQUEST, any -> any UPLINK_BUSY]
    for: 200ms
