name: "Figure 4a: a privileged request on a free uplink, with the talker on a dedicated channel"
topology: ../../topologies/three-msc.yaml
override: { network: { talkerChannel: dedicated } }
covers: [PRI-4, UP-12]
steps:
  - call: { by: driver2, group: 200 }
  - expect: { driver2: talking }
  - release: driver2
  - expect: { guard: { uplink: free } }

  - delay: { between: [north, north-1], by: 400ms }
  - press: { by: guard, priority: privileged }
  - expect: { guard: requesting }
    within: 0s
    for: 200ms
  - expect: { guard: { state: talking, channel: dedicated }, driver3: { talkerPriority: privileged } }
  - expectFlow:
      - guard -> north-1 UPLINK_ACCESS talkerPriority=privileged
      - north-1 -> n2 VGCS_UPLINK_GRANT identifyOnly
      - guard -> north-1 TALKER_INDICATION
      - north-1 -> north UPLINK_REQUEST talkerPriority=privileged identity
      - north -> north-1 UPLINK_REQUEST_ACKNOWLEDGE
      - north-1 -> n2 UPLINK_BUSY talkerPriority=privileged
      - north -> north-1 ASSIGNMENT_REQUEST dedicated
