# 4.2.2.1: a right belongs to one group ID, and the end of emergency mode needs no new word on the talker.
name: A right in one group gives none in another, and two resets end emergency mode once
topology: ../../topologies/three-msc.yaml
override:
  network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  subscribers:
    driver5: { groups: { 200: [], 100: [privileged, emergency, emergencyReset] } }
    driver2: { groups: { 200: [emergency, emergencyReset] } }
only: virtual
covers: [PRI-5, PRI-9, PRI-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver5: { uplink: busy }, guard: { uplink: busy } }
  - wait: 600ms
  - press: { by: driver5, priority: emergency, force: true }
  - expectFlow: [south -> south-2 UPLINK_REJECT_COMMAND cause=requestedOptionNotAuthorized]
  - expectNo: [south -> north PROCESS_GROUP_CALL_SIGNALLING]
  - press: { by: guard, priority: emergency }
  - expect: { guard: talking, driver5: { emergency: true }, driver2: { emergency: true }, supervisor: { emergency: true } }
  - wait: 1s
  - resetEmergency: { by: driver5, force: true }
  - expectFlow: [south-2 -> south EMERGENCY_RESET_INDICATION]
  - expectNo: [south -> north PROCESS_GROUP_CALL_SIGNALLING]

  - delay: { between: [north, west], by: 100ms }
  - together: [resetEmergency: driver2, resetEmergency: supervisor]
  - expectFlow: [west -> north PROCESS_GROUP_CALL_SIGNALLING emergencyReset]
  - expectFlow: [west -> west-1 EMERGENCY_RESET_COMMAND]
  - { expectNo: [north -> south FORWARD_GROUP_CALL_SIGNALLING, north -> north-1 EMERGENCY_RESET_COMMAND], beyond: 1 }
  - expectNo: [any -> any UPLINK_SEIZED_COMMAND, any -> any UPLINK_RELEASE_COMMAND]

  # The same with a free uplink.
  - press: { by: driver2, priority: emergency }
  - expect: { driver2: talking, supervisor: { emergency: true } }
  - release: driver2
  - expect: { supervisor: { uplink: free, emergency: true } }
  - resetEmergency: supervisor
  - expectFlow: [south -> south-1 EMERGENCY_RESET_COMMAND]
  - expectNo: [any -> any UPLINK_SEIZED_COMMAND, any -> any UPLINK_RELEASE_COMMAND]
