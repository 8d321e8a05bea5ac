name: UPLINK_BUSY carries the talker's priority every T1
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { t1: 200ms } } }
covers: [PRI-6]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, foreman: { uplink: busy } }

  - press: { by: foreman, priority: privileged }
  - expectFlow:
      - west-1 -> w1 UPLINK_BUSY talkerPriority=privileged
      - west-1 -> w1 UPLINK_BUSY talkerPriority=privileged
      - west-1 -> w1 UPLINK_BUSY talkerPriority=privileged
