name: "Figure 6c: any other REL on the caller's connection only frees the uplink"
topology: ../../topologies/three-msc.yaml
covers: [CALL-13, UP-9]
steps:
  - call: { by: driver3, group: 200 }
  - expect: { driver3: talking, driver1: { uplink: busy } }

  - loseRadio: driver3
  - expect: { drivers: ongoing, driver1: { uplink: free }, driver4: { uplink: free }, foreman: { uplink: free } }
  - expectFlow:
      - south-1 -> south UPLINK_RELEASE_INDICATION cause=radioInterfaceFailure
      - south -> north REL cause=radioInterfaceFailure
      - north -> west FORWARD_GROUP_CALL_SIGNALLING uplinkReleaseCommand
  - expectFlow: [south -> south-1 CLEAR_COMMAND connection]
