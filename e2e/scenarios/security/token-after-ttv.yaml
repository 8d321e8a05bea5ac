name: A token is no good once its successor is older than Ttv
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { t1: 200ms, ttv: 50ms } } }
covers: [SEC-5]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking, shunter2: { uplink: busy } }

  - delay: { between: [mobiles, west-1], by: 200ms }
  - wait: 400ms
  - press: { by: shunter2, priority: privileged }
  - expectFlow: [shunter2 -> west-1 PRIORITY_UPLINK_REQUEST token]
  - expectNo: [west-1 -> west UPLINK_REQUEST]
  - release: shunter2
