name: A release that overtakes its own acknowledgement still frees the uplink
topology: ../../topologies/three-msc.yaml
covers: [UP-6]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver3: { uplink: free }, driver4: { uplink: free } }

  - delay: { between: [north, south], by: 500ms }
  - press: driver3
  - expect: { driver3: talking }
  - release: driver3
  - expectFlow:
      - south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkReleaseIndication
      - south -> south-1 UPLINK_REQUEST_ACKNOWLEDGE
  - expect: { driver1: { uplink: free }, driver3: { uplink: free }, driver4: { uplink: free }, driver5: { uplink: free } }
    for: 500ms
