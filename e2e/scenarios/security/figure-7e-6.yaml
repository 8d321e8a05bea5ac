name: "Figure 7e, 6: an emergency request with the spent token is sent again with the new one, and wins"
topology: ../../topologies/three-msc.yaml
covers: [SEC-6, SEC-8]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking, shunter2: { uplink: busy }, yardmaster: { uplink: busy } }

  - delay: { between: [west, west-1], by: 400ms }
  - press: { by: shunter2, priority: privileged }
  - expectFlow: [west-1 -> west UPLINK_REQUEST talkerPriority=privileged]
  - press: { by: yardmaster, priority: emergency }
  - expectFlow:
      - yardmaster -> west-1 PRIORITY_UPLINK_REQUEST token
      - west-1 -> w2 UPLINK_BUSY talkerPriority=privileged token
      - yardmaster -> west-1 PRIORITY_UPLINK_REQUEST token
      - west-1 -> west UPLINK_REQUEST talkerPriority=emergency
  - expect: { yardmaster: talking, shunter2: { state: listening, cause: preempted } }
