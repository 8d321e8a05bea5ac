name: A mobile whose user has turned away from its own alarm still moves to another's
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-4]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: listening }
  - call: { by: guard, group: 299 }
  - join: { by: guard, call: drivers }
  - call: { by: driver4, group: 299 }
  - expect: { driver4: talking, guard: { state: listening, call: alarm } }
