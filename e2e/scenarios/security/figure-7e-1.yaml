name: "Figure 7e, 1: a token every T1; the one before it is still good within Ttv"
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { t1: 300ms, ttv: 280ms, tbb: 200ms } } }
only: virtual
covers: [SEC-4, SEC-5]
steps:
  - call: { by: shunter1, group: 500 }
  - expectFlow: [west-1 -> w1 UPLINK_BUSY token, west-1 -> w1 UPLINK_BUSY token]
  - expect: { shunter1: talking }
  # A token crosses the air four times before it is back at the BSS, so its successor has gone out by then.
  - delay: { between: [mobiles, west-1], by: 80ms }
  - wait: 600ms
  - press: { by: shunter2, priority: privileged, force: true }
  - expect: { shunter2: talking }
  - expectFlow: [shunter2 -> west-1 PRIORITY_UPLINK_REQUEST token, west-1 -> west UPLINK_REQUEST]
