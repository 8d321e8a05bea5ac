name: A caller whose cell has no group channel keeps its turn when it presses at a higher priority
topology: ../../topologies/three-msc.yaml
override:
  groupCalls: { drivers: { originateFrom: [ n1, w2 ] } }
  subscribers: { yardmaster: { groups: { 200: [ emergency ] } } }
only: virtual
covers: [CALL-1]
steps:
  - call: { by: yardmaster, group: 200 }
  - expect: { yardmaster: talking, guard: listening }
  - wait: 1s
  - press: { by: yardmaster, priority: emergency }
  - wait: 2s
  - expect: { yardmaster: talking }
