name: A relay without a cell does not delay the set-up, and joins when its cell returns
topology: ../../topologies/three-msc.yaml
covers: [CALL-7]
steps:
  - failCell: w1
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
    within: 1s
  - expectFlow: [west -> north SEND_GROUP_CALL_END_SIGNAL noCell, north -> north-1 CONNECT]
  - restoreCell: w1
  - expect: { driver4: { state: listening, uplink: busy } }
