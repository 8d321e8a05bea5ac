name: Two talkers with early grants are both heard until the loser is released
topology: ../../topologies/control-room.yaml
covers: [DIS-8, UP-4]
override:
  groupCalls: { drivers: { cells: [n1, n2, s1, s2, w1] } }
  subscribers: { visitor: { groups: [200] } }
steps:
  - dial: { by: controller, to: drivers }
  - expect: { driver1: { uplink: free }, driver3: { uplink: free }, visitor: { uplink: free } }
  - delay: { between: [north, south], by: 400ms }
  - delay: { between: [north, west], by: 600ms }
  - together:
      - press: driver3
      - press: visitor
      - speak: { by: driver3, for: 20s }
      - speak: { by: visitor, for: 20s }
  - expect: { driver1: { hears: [driver3, visitor] }, controller: { hears: [driver3, visitor] } }
  - expect:
      driver1: { hears: [driver3] }
      controller: { hears: [driver3] }
      visitor: { state: listening, cause: busy, hears: [driver3] }
    for: 300ms
