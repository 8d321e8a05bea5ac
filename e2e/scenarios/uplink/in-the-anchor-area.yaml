name: "Figures 4 and 6d: access and release in the anchor area"
topology: ../../topologies/three-msc.yaml
covers: [UP-1, UP-8, UP-13]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver2: { uplink: free }, driver3: { uplink: free }, guard: { uplink: free } }

  - press: driver2
  - expect: { driver2: { state: talking, channel: group }, guard: { uplink: busy }, driver3: { uplink: busy } }
  - expectFlow:
      - driver2 -> north-2 UPLINK_ACCESS
      - north-2 -> n3 VGCS_UPLINK_GRANT
      - north-2 -> north UPLINK_REQUEST
      - north -> north-2 UPLINK_REQUEST_ACKNOWLEDGE
      - north-2 -> north UPLINK_REQUEST_CONFIRM identity
  - expectFlow: [north -> north-1 UPLINK_SEIZED_COMMAND, north-1 -> n2 UPLINK_BUSY]
  - expectFlow: [north -> west FORWARD_GROUP_CALL_SIGNALLING uplinkSeizedCommand, west-1 -> w1 UPLINK_BUSY]
  # Known elsewhere: the seized command goes to the BSS that won.
  - expectNo: [north -> north-2 UPLINK_SEIZED_COMMAND]
    for: 100ms

  - release: driver2
  - expect: { driver2: { state: listening, uplink: free }, driver3: { uplink: free } }
  - expectFlow:
      - driver2 -> north-2 UPLINK_RELEASE
      - north-2 -> north UPLINK_RELEASE_INDICATION cause=callControl
      - north -> south FORWARD_GROUP_CALL_SIGNALLING uplinkReleaseIndication
      - south -> south-1 UPLINK_RELEASE_COMMAND
      - south-1 -> s1 UPLINK_FREE
  - expectNo: [any -> any CLEAR_COMMAND]
    for: 100ms
