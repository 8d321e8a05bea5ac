name: A loser's release crosses the winner's grant, and changes nothing
topology: ../../topologies/three-msc.yaml
covers: [UP-6]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver2: { uplink: free }, driver3: { uplink: free } }

  - delay: { between: [north, south], by: 500ms }
  - together: [press: driver3, press: driver2]
  - expect: { driver3: talking, driver2: talking, driver1: { uplink: busy } }
  - release: driver3
  - expect: { driver2: talking, driver1: { uplink: busy } }
    within: 0s
    for: 1200ms
  - expectFlow: [south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkReleaseIndication]
  - expect: { driver3: { state: listening, uplink: busy }, driver5: { uplink: busy } }
