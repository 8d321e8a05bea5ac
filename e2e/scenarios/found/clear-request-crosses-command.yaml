name: A connection that is left as it is being cleared is cleared once
topology: ../../topologies/three-msc.yaml
covers: [NOT-14]
only: virtual
seed: 102
steps:
  - call: { by: guard, group: 200 }
  - wait: 100ms
  - sms: { by: driver5, to: drivers, text: m1 ü€ 🚂 }
  - move: { by: driver5, to: w1 }
  - expectFlow: [south -> south-2 CLEAR_COMMAND connection]
  - expect: { driver1: { inbox: [m1 ü€ 🚂] } }
