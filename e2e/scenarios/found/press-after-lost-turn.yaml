name: A talker that has lost radio contact for a moment is not denied by its own dead turn
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [UP-9]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: listening }
  - release: driver1
  - expect: { guard: { uplink: free } }
  - wait: 2s
  - press: { by: guard, priority: emergency }
  - expect: { guard: talking }
  - loseRadio: guard
  - wait: 100ms
  - regainRadio: guard
  - expect: { guard: { state: listening, registered: true } }
  - press: { by: guard, priority: emergency }
  - expect: { guard: talking }
    within: 6s
