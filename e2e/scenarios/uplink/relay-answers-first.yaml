name: "Figure 5: a relay marks the uplink busy, and refuses its other BSS, before the anchor answers"
topology: ../../topologies/three-msc.yaml
covers: [UP-2, UP-4]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver3: { uplink: free }, driver5: { uplink: free } }

  - delay: { between: [north, south], by: 400ms }
  - press: driver3
  - expect: { driver3: talking, driver5: { uplink: busy }, driver1: { uplink: free } }
  - expectFlow:
      - south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkRequest
      - south -> south-2 UPLINK_SEIZED_COMMAND
      - north -> south FORWARD_GROUP_CALL_SIGNALLING uplinkRequestAck
      - south -> south-1 UPLINK_REQUEST_ACKNOWLEDGE
  - expectNo: [south -> south-1 UPLINK_SEIZED_COMMAND]
    for: 100ms
