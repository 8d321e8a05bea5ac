name: An unauthorised request from the talker's own BSS changes nothing, and blocks no honest one
topology: ../../topologies/three-msc.yaml
override:
  subscribers: { driver2: { cell: n1 } }
covers: [PRI-4, PRI-5]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: { uplink: busy }, guard: { uplink: busy } }

  - press: { by: driver2, priority: privileged }
  - expect: { driver2: { cause: notAuthorized } }
  - expectNo: [driver2 -> any CHANNEL_REQUEST]
    for: 100ms
  - press: { by: driver2, priority: emergency, force: true }
  - expect: { driver2: { state: listening, cause: notAuthorized, talkerPriority: normal, emergency: false }, driver1: talking }
  - expectNo: [any -> driver1 UPLINK_RELEASE, any -> any UPLINK_SEIZED_COMMAND, any -> any UPLINK_FREE]
    for: 200ms

  - delay: { between: [north, north-1], by: 500ms }
  - press: { by: driver2, priority: emergency, force: true }
  - expectFlow: [north-1 -> north UPLINK_REQUEST talkerPriority=emergency]
  - press: { by: guard, priority: privileged }
  - expect: { guard: talking, driver2: { cause: notAuthorized } }
  - expectFlow: [north -> north-1 UPLINK_REJECT_COMMAND, north-1 -> north UPLINK_REQUEST talkerPriority=privileged]
