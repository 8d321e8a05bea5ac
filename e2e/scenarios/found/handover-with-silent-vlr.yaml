name: A talker that is handed over to a dedicated channel is heard though the VLR is silent
topology: ../../topologies/three-msc.yaml
override:
  network: { priorityAccess: groupChannel, authenticateTalkers: everyTurn }
only: virtual
covers: [NOT-14, PRI-3]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: listening }
  - release: driver1
  - expect: { guard: { uplink: free } }
  - wait: 2s
  - press: guard
  - expect: { guard: talking }
  - wait: 1500ms
  - cut: [ north, north-vlr ]
  - speak: { by: guard, for: 6s }
  - expect: { driver3: { hears: [ guard ] } }
  - move: { by: guard, to: n3 }
  - wait: 1s
  - expect: { driver3: { hears: [ guard ] } }
    within: 0s
