name: After a release during set-up the call comes up with the uplink free
topology: ../../topologies/three-msc.yaml
covers: [CALL-8]
steps:
  - delay: { between: [north, south], by: 100ms }
  - call: { by: driver3, group: 200 }
  - release: driver3
  - expect:
      drivers: ongoing
      driver3: { state: listening, channel: group, uplink: free }
      driver1: { state: listening, uplink: free }
  - expectFlow: [south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkReleaseIndication, north -> south REL]
  - expectNo: [south -> north REL]
    for: 200ms
