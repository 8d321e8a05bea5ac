name: "Figure 4e: a reset by the RACH; one without the right, or without emergency mode, is discarded"
topology: ../../topologies/three-msc.yaml
override:
  network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  subscribers: { supervisor: { cell: n3 } }
covers: [PRI-9, PRI-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: { uplink: busy }, supervisor: { uplink: busy } }

  - resetEmergency: { by: supervisor, force: true }
  - expectFlow: [north-2 -> north EMERGENCY_RESET_INDICATION]
  - expectNo: [any -> any EMERGENCY_RESET_COMMAND]
    for: 200ms

  - press: { by: guard, priority: emergency }
  - expect: { guard: talking, foreman: { emergency: true }, supervisor: { emergency: true } }
  - resetEmergency: foreman
  - expect: { foreman: { cause: notAuthorized } }
  - resetEmergency: { by: foreman, force: true }
  - expectFlow: [south-1 -> south EMERGENCY_RESET_INDICATION]
  - expectNo: [any -> any EMERGENCY_RESET_COMMAND, south -> north PROCESS_GROUP_CALL_SIGNALLING]
    for: 200ms

  - resetEmergency: supervisor
  - expect: { guard: talking, foreman: { emergency: false, talkerPriority: normal } }
  - expectFlow:
      - supervisor -> north-2 PRIORITY_UPLINK_REQUEST emergencyReset
      - north-2 -> north EMERGENCY_RESET_INDICATION
      - north -> south FORWARD_GROUP_CALL_SIGNALLING emergencyReset
      - south -> south-1 EMERGENCY_RESET_COMMAND
      - south-1 -> s2 UPLINK_BUSY talkerPriority=normal emergency=false
