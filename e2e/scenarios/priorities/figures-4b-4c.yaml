name: "Figures 4b and 4c: an emergency request and a reset on the group channel's uplink"
topology: ../../topologies/three-msc.yaml
override:
  network: { priorityAccess: groupChannel, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  subscribers: { supervisor: { cell: n2 } }
covers: [PRI-3, PRI-8, PRI-9]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver2: { uplink: free } }

  - press: driver2
  - expect: { driver2: { state: talking, channel: dedicated }, guard: { uplink: busy } }
  - press: { by: guard, priority: emergency }
  - expect:
      guard: { state: talking, channel: dedicated }
      driver2: { state: listening, channel: group, cause: preempted }
      supervisor: { emergency: true }
  - expectFlow:
      - guard -> north-1 UPLINK_ACCESS talkerPriority=emergency
      - guard -> north-1 TALKER_INDICATION
      - north-1 -> north UPLINK_REQUEST talkerPriority=emergency
      - north -> north-2 UPLINK_SEIZED_COMMAND emergency
      - north-2 -> driver2 UPLINK_RELEASE
      - north-2 -> n3 NOTIFICATION_NCH emergency priorityAccess=groupChannel

  - resetEmergency: supervisor
  - expect: { guard: talking, driver3: { emergency: false, talkerPriority: normal } }
  - expectFlow:
      - supervisor -> north-1 UPLINK_ACCESS emergencyReset
      - supervisor -> north-1 TALKER_INDICATION
      - north-1 -> north EMERGENCY_RESET_INDICATION
      - north -> north-2 EMERGENCY_RESET_COMMAND
  - expectNo: [any -> any PRIORITY_UPLINK_REQUEST, any -> any UPLINK_RELEASE]
    for: 200ms
