name: A talker that has turned back is not cut off when the cell that it was making for fails
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-14]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: listening }
  - release: driver1
  - expect: { guard: { uplink: free } }
  - wait: 2s
  - press: guard
  - expect: { guard: talking }
  - wait: 1500ms
  - cut: [ south, south-1 ]
  - move: { by: guard, to: s1 }
  - wait: 100ms
  - move: { by: guard, to: n2 }
  - expect: { guard: talking }
    for: 5s
