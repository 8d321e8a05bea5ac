name: One group has two calls in areas that overlap
topology: ../../topologies/three-msc.yaml
override:
  groupCalls:
    drivers: { cells: [n1, n2, s1], originateFrom: [n1, n2] }
    coast: { groupId: 200, areaId: 10002, anchor: south, cells: [s1, s3, w1] }
covers: [CALL-14]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: { uplink: busy } }

  - call: { by: driver4, group: 200 }
  - expect:
      driver4: { state: talking, call: coast }
      driver5: { call: coast }
      driver3: { call: drivers, notified: [coast] }
      drivers: { cells: [n1, n2, s1] }
      coast: { cells: [s1, s3, w1] }
  - end: driver1
  - expect: { driver3: { call: coast }, guard: idle }
