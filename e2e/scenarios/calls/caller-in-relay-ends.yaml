name: A normal REL on the caller's dedicated connection ends the call
topology: ../../topologies/three-msc.yaml
covers: [CALL-13]
steps:
  - call: { by: driver3, group: 200 }
  - expect: { driver3: talking, driver1: { uplink: busy } }

  - end: driver3
  - expect: { drivers: none, driver1: idle, driver3: idle }
  - expectFlow: [south -> north REL cause=normalClearing, north -> west SEND_GROUP_CALL_END_SIGNAL_ACK]
