name: A group ID can be deactivated, unless the network bars that
topology: ../../topologies/three-msc.yaml
override: { network: { alwaysActiveGroups: [299] } }
covers: [NOT-11]
steps:
  - deactivate: { by: driver2, group: 200 }
  - deactivate: { by: driver2, group: 299 }
  - expect: { driver2: { cause: notAuthorized } }
  - call: { by: driver5, group: 200 }
  - expect: { driver5: talking, guard: { uplink: busy } }

  - expect: { driver2: { state: idle, notified: [] } }
  - activate: { by: driver2, group: 200 }
  - expect: { driver2: { call: drivers } }
  - call: { by: driver1, group: 299 }
  - expect: { driver2: { call: alarm } }

  # Switching one group off does not end a turn in another's call.
  - expect: { driver1: talking }
  - deactivate: { by: driver1, group: 200 }
  - { expect: { driver1: talking }, within: 0s, for: 200ms }
