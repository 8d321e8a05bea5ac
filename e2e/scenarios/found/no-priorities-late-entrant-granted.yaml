name: Without talker priorities, a late entrant's priority press gets a free uplink
topology: ../../topologies/three-msc.yaml
override:
  network: { radio: gsm, talkerPriorities: false }
  subscribers: { late: { cell: w2, groups: { 200: [ emergency ] } } }
only: virtual
covers: [PRI-7]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: listening }
  - release: driver1
  - wait: 3s
  - move: { by: late, to: w1 }
  - expect: { late: listening }
  - press: { by: late, priority: emergency }
  - expect: { late: talking }
    within: 8s
