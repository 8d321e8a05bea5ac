name: "Figure 7e, 4 and 5: a wrong or missing token is discarded, and the periodic tokens go on"
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { t1: 200ms } } }
covers: [SEC-7]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking, shunter2: { uplink: busy }, yardmaster: { uplink: busy } }

  - together:
      - press: { by: shunter2, priority: privileged, force: true, token: wrong }
      - press: { by: yardmaster, priority: emergency, force: true, token: none }
  - expectFlow: [shunter2 -> west-1 PRIORITY_UPLINK_REQUEST token, west-1 -> w1 UPLINK_BUSY token]
  - expectFlow: [yardmaster -> west-1 PRIORITY_UPLINK_REQUEST token=none]
  - expectNo: [west-1 -> west UPLINK_REQUEST, west-1 -> any UPLINK_BUSY token=none]
  - together: [release: shunter2, release: yardmaster]
  - expect: { shunter1: talking }
