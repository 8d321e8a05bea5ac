name: A talker can declare an emergency while its handover waits for a register that is away
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [PRI-8, NOT-14]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: listening }
  - release: driver1
  - expect: { guard: { uplink: free } }
  - wait: 2s
  - press: guard
  - expect: { guard: talking }
  - wait: 1s
  - kill: hlr
  - wait: 3s
  - move: { by: guard, to: s1 }
  - wait: 1s
  - press: { by: guard, priority: emergency }
  - expect: { driver3: { emergency: true } }
    within: 12s
