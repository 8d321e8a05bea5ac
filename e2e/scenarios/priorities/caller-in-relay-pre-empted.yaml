name: A caller pre-empted in a relay area loses its connection to the anchor, and cannot end the call as a listener
topology: ../../topologies/three-msc.yaml
covers: [PRI-1, CALL-8, CALL-9]
steps:
  - call: { by: driver3, group: 200 }
  - expect: { driver3: { state: talking, channel: dedicated }, guard: { talkerPriority: normal } }

  - press: { by: guard, priority: privileged }
  - expect: { guard: talking, driver3: { state: listening, channel: group, cause: preempted } }
  - expectFlow:
      - north -> south FORWARD_GROUP_CALL_SIGNALLING uplinkSeizedCommand talkerPriority=privileged
      - north -> south REL
  - expectNo: [south -> north REL, any -> any UPLINK_FREE]
    for: 200ms

  - end: { by: driver3, force: true }
  - expectFlow: [south -> south-1 TERMINATION_REJECT]
  - expect: { driver3: { state: listening, cause: notAuthorized }, guard: talking, drivers: { status: ongoing } }
