name: A caller that switches its group off and on again during set-up keeps its turn
topology: ../../topologies/three-msc.yaml
covers: [NOT-11]
steps:
  - together:
      - call: { by: driver1, group: 200 }
      - deactivate: { by: driver1, group: 200 }
      - activate: { by: driver1, group: 200 }
  - expect: { driver1: { state: talking, call: drivers } }
    for: 200ms
