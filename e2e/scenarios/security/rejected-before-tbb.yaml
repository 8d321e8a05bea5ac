name: If the MSC has rejected a request by Tbb, the new token comes with the real talker's priority
topology: ../../topologies/three-msc.yaml
covers: [SEC-6]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking, shunter2: { uplink: busy } }

  - press: { by: shunter2, priority: emergency, force: true }
  - expectFlow: [west -> west-1 UPLINK_REJECT_COMMAND, west-1 -> w1 UPLINK_BUSY talkerPriority=normal token]
  - expectNo: [west-1 -> any UPLINK_BUSY talkerPriority=emergency]
    for: 100ms
