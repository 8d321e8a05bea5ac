name: A talker's release overtakes its handover within a relay, and the uplink is free for the next
topology: ../../topologies/three-msc.yaml
covers: [UP-6, NOT-14]
steps:
  - call: { by: driver5, group: 200 }
  - expect: { driver5: talking, guard: { uplink: busy } }
  - delay: { between: [south, south-1], by: 50ms }
  - move: { by: driver5, to: s1 }
  - expectFlow: [driver5 -> south-1 HANDOVER_ACCESS]
  - release: driver5
  - expectFlow:
      - south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkReleaseIndication
      - north -> south FORWARD_GROUP_CALL_SIGNALLING uplinkRejectCommand
  - press: { by: guard, priority: emergency }
  - expect: { guard: talking, driver5: { state: listening, talkerPriority: emergency } }
