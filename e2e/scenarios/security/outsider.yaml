name: A mobile outside the group cannot read the token, and a member's honest press replaces its forged one
topology: ../../topologies/three-msc.yaml
override: { subscribers: { visitor: { cell: w1 } } }
covers: [SEC-7]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking, shunter2: { uplink: busy }, yardmaster: { uplink: busy } }
  - press: { by: visitor, priority: emergency, force: true }
  - expectFlow: [visitor -> west-1 PRIORITY_UPLINK_REQUEST token=none]
  - expectNo: [west-1 -> west UPLINK_REQUEST]
  - release: visitor
  - expect: { visitor: idle, shunter1: talking }

  - press: { by: yardmaster, priority: emergency, force: true, token: wrong }
  - expectNo: [west-1 -> west UPLINK_REQUEST]
  - press: { by: yardmaster, priority: emergency }
  - expect: { yardmaster: talking, visitor: { state: idle, emergency: false } }
