name: A mobile that is taken from its user's own choice goes to the highest call, even one that the user passed over
topology: ../../topologies/three-msc.yaml
override: { network: { notifyFromPriority: 2 } }
covers: [NOT-4]
steps:
  - call: { by: driver2, group: 299 }
  - expect: { driver1: { call: alarm } }
  - dial: { by: driver1, to: visitor }
  - expect: { driver1: { state: dedicated, call: none }, visitor: { paged: call } }
  - dial: { by: signaller, to: drivers }
  - expect: { driver1: { state: listening, call: alarm, cause: preempted, notified: [drivers] } }
