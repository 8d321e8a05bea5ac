# 42.068 4 p, 43.068 4.2.2.1: an entitled talker can raise an emergency; a mobile that has heard no UPLINK_BUSY in its cell yet takes the present priority for normal.
name: A talker who has just changed cell can declare an emergency
topology: ../../topologies/three-msc.yaml
override: { network: { radio: gsm } }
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
  - move: { by: guard, to: n1 }
  - wait: 1s
  - expect: { guard: { state: talking, cell: n1 } }
  - press: { by: guard, priority: emergency }
  - expect: { guard: { state: talking, emergency: true }, driver3: { emergency: true } }
    within: 10s
