name: A set-up is refused for a group that is not subscribed, and from a cell outside the area
topology: ../../topologies/three-msc.yaml
covers: [CALL-5]
steps:
  - call: { by: visitor, group: 200 }
  - expect: { visitor: { state: idle, cause: notSubscribed } }
  - expectNo: [visitor -> any SETUP]
    for: 100ms
  - call: { by: visitor, group: 200, force: true }
  - expectFlow: [north-vlr -> north SEND_INFO_OUT_REFUSE, north-1 -> visitor TERMINATION cause=notSubscribed]
  - expect: { visitor: { state: idle, cause: notSubscribed } }
  - call: { by: shunter1, group: 200 }
  - expect: { shunter1: { state: idle, cause: noSuchCall }, drivers: none }
