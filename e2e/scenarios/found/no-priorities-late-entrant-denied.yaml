name: Without talker priorities, a late entrant's priority press on a busy uplink is never granted later
topology: ../../topologies/three-msc.yaml
override:
  network: { talkerPriorities: false, radio: gsm, priorityAccess: groupChannel }
  subscribers: { late: { cell: w2, groups: { 200: [ privileged ] } } }
only: virtual
covers: [UP-5, PRI-7]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: listening }
  - wait: 1s
  - move: { by: late, to: w1 }
  - wait: 3s
  - press: { by: late, priority: privileged }
  - wait: 3s
  - release: driver1
  - expectNo: [ late -> west-1 TALKER_INDICATION ]
    for: 3s
