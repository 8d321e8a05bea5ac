name: When the mobile that was to respond to a notification is lost, another responds at once
topology: ../../topologies/three-msc.yaml
override:
  groupCalls: { drivers: { channels: onDemand } }
  subscribers: { driver2: null }
only: virtual
covers: [NOT-7]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: listening }
  - release: driver1
  - expect: { guard: { uplink: free } }
  - wait: 6s
  - together: [ { move: { by: driver1, to: n3 } }, { move: { by: guard, to: n3 } }, { loseRadio: driver1 } ]
  - expect: { guard: listening }
    within: 400ms
