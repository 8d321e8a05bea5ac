name: "Figures 4d and 6a: by the RACH, a privileged talker pre-empts the caller in its own cell"
topology: ../../topologies/three-msc.yaml
override:
  network: { timers: { t2: 200ms } }
  subscribers: { foreman: { cell: n1 } }
covers: [PRI-1, PRI-2, PRI-11]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, foreman: { uplink: busy } }

  - press: { by: foreman, priority: privileged }
  - expect:
      foreman: { state: talking, channel: group }
      driver1: { state: listening, channel: group, cause: preempted, talkerInfo: Site foreman }
      driver4: { talkerPriority: privileged, talkerInfo: Site foreman }
  - expectFlow:
      - foreman -> north-1 CHANNEL_REQUEST
      - north-1 -> foreman IMMEDIATE_ASSIGNMENT
      - foreman -> north-1 PRIORITY_UPLINK_REQUEST
      - north-1 -> foreman CHANNEL_RELEASE
      - north-1 -> north UPLINK_REQUEST talkerPriority=privileged
      - north -> north-1 UPLINK_REQUEST_ACKNOWLEDGE
      - north-1 -> driver1 UPLINK_RELEASE cause=preemption
      - north-1 -> n1 VGCS_UPLINK_GRANT
      - north-1 -> n1 UPLINK_BUSY talkerPriority=privileged
      - north-1 -> north UPLINK_REQUEST_CONFIRM
      - north -> north-2 VGCS_ADDITIONAL_INFO
      - north-2 -> n3 ADDITIONAL_INFO talkerInfo="Site foreman"
      - north-2 -> n3 ADDITIONAL_INFO talkerInfo="Site foreman"
  - expectFlow: [north-1 -> driver1 ADDITIONAL_INFO talkerInfo="Site foreman", north-1 -> driver1 CHANNEL_RELEASE]

  - press: { by: guard, priority: privileged }
  - expect: { guard: { state: listening, cause: busy }, foreman: talking }
  - release: foreman
  - expect: { driver4: { uplink: free, talkerInfo: none } }
