name: North and south are each anchor of one call and relay of the other
topology: ../../topologies/three-msc.yaml
covers: [CALL-3, CALL-14]
steps:
  - call: { by: driver5, group: 200 }
  - expect: { driver5: talking, foreman: { uplink: busy } }

  - call: { by: driver1, group: 299 }
  - expect:
      driver1: { state: talking, call: alarm }
      driver5: { state: talking, call: drivers }
      foreman: { state: listening, call: drivers }
      drivers: { status: ongoing, cells: [n1, n2, n3, s1, s2, s3, w1] }
      alarm: { status: ongoing, cells: [n1, n2, n3, s1, s2, s3, w1] }
  - expectFlow: [north -> south IAM, south -> north PREPARE_GROUP_CALL call=alarm]
  - end: driver5
  - expect: { drivers: { status: none, cells: [] }, alarm: ongoing, driver1: talking, foreman: idle }
