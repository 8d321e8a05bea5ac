name: A talker that turns back before its handover has begun keeps the uplink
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
  - wait: 1s
  - kill: south-vlr
  - wait: 3s
  - move: { by: guard, to: s1 }
  - wait: 500ms
  - move: { by: guard, to: n2 }
  - expect: { guard: talking }
    for: 12s
