name: A mobile does not read the token that goes out while it is on the RACH
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { t1: 1s, ttv: 50ms } } }
only: virtual
covers: [SEC-7, SEC-8]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking, shunter2: { uplink: busy } }
  - delay: { between: [mobiles, west-1], by: 100ms }
  - expectFlow: [west-1 -> w1 UPLINK_BUSY token]
  - expectNo: [west-1 -> west UPLINK_REQUEST]
    for: 1s

  # The next token arrives 100 ms into the 400 ms for which the mobile is away, so its request has the old one.
  - press: { by: shunter2, priority: privileged }
  - expectFlow: [shunter2 -> west-1 PRIORITY_UPLINK_REQUEST token]
  - expectNo: [west-1 -> west UPLINK_REQUEST]
    for: 600ms
  - expect: { shunter2: talking, shunter1: { cause: preempted } }
