name: A listener whose location update has no answer returns to its call, and tries again
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-2]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: listening }
  - kill: south-vlr
  - speak: { by: driver1, for: 8s }
  - move: { by: driver2, to: s1 }
  - expect: { driver2: { registered: false, channel: none, hears: [] } }
    within: 0s
    for: 4s
  - expect: { driver2: { registered: false, channel: group, hears: [driver1] } }
  - start: south-vlr
  - expect: { driver2: { state: listening, registered: true, channel: group } }
    within: 7s
