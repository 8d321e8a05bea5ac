name: A call below notifyFromPriority reaches a busy mobile only through its second receiver
topology: ../../topologies/three-msc.yaml
override: { network: { notifyFromPriority: A }, subscribers: { driver2: { receivers: 1 } } }
covers: [NOT-3]
steps:
  - call: { by: driver5, group: 200 }
  - expect: { driver5: talking, driver2: listening, driver3: listening }
  - call: { by: driver1, group: 299 }
  - expect: { driver1: talking, driver3: { call: alarm }, alarm: { cells: [n1, n2, n3, s1, s2, s3, w1] } }
  - expect: { driver2: { state: listening, call: drivers, notified: [] } }
    within: 0s
    for: 1200ms

  # Once it is idle, it reads the NCH.
  - end: driver5
  - expect: { driver2: { state: listening, call: alarm } }
