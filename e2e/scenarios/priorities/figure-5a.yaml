name: "Figure 5a: pre-emption within one relay, crossed by the old talker's release"
topology: ../../topologies/three-msc.yaml
covers: [PRI-1, PRI-2, UP-6]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver5: { uplink: free } }

  - press: driver5
  - expect: { driver5: talking, driver1: { uplink: busy }, foreman: { uplink: busy } }
  - delay: { between: [north, south], by: 500ms }
  - press: { by: foreman, priority: privileged }
  - expectFlow:
      - foreman -> south-1 PRIORITY_UPLINK_REQUEST
      - south-1 -> south UPLINK_REQUEST talkerPriority=privileged
      - south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkRequest talkerPriority=privileged additionalInfo
  - release: driver5
  - expectFlow:
      - south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkReleaseIndication
      - south -> south-1 UPLINK_REQUEST_ACKNOWLEDGE
      - south-1 -> s2 VGCS_UPLINK_GRANT
      - south-1 -> south UPLINK_REQUEST_CONFIRM
      - south -> south-2 VGCS_ADDITIONAL_INFO
  - expect: { foreman: talking, driver1: { talkerPriority: privileged }, driver5: { talkerPriority: privileged } }
    for: 600ms
