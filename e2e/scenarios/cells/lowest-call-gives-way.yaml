# 42.068 4 h: in a full cell a call pre-empts one of a lower level, and no more than it needs. It does not pre-empt an equal or a higher one.
name: In a full cell the lowest call gives way, and a call of the same level is refused until there is room
topology: ../../topologies/one-msc.yaml
override:
  mscs: { msc: { bss: { home: { cells: [{ name: here, capacity: 2 }, next] } } } }
  groupCalls: { alarm: { priority: 3 } }
covers: [NOT-4, UP-11]
steps:
  - call: { by: shunter, group: 300 }
  - expect: { shunter: talking }
  - call: { by: foreman, group: 400 }
  - expect: { foreman: { state: talking, call: works }, works: { cells: [here, next, yonder] } }

  - call: { by: dave, group: 200 }
  - expectFlow: [home -> msc CLEAR_REQUEST call=works cell=here cause=preemption]
  - expectFlow: [home -> here CHANNEL_RELEASE call=works cause=preemption]
  - expect:
      dave: talking
      drivers: { cells: [here, next, yonder] }
      yard: { cells: [here, next, yonder] }
      works: { cells: [next, yonder] }

  - call: { by: guard, group: 299 }
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_FAILURE call=alarm cell=here cause=noRadioResourceAvailable]
  - expect: { guard: talking, shunter: talking, alarm: { cells: [next, yonder] }, yard: { cells: [here, next, yonder] } }
    for: 200ms
  - expectNo: [home -> here NOTIFICATION_NCH call=alarm, home -> msc CLEAR_REQUEST, home -> msc CELL_AVAILABLE]
    for: 1ms

  - end: dave
  - expectFlow: [home -> msc CELL_AVAILABLE cell=here]
  - expect: { alarm: { cells: [here, next, yonder] }, works: { cells: [next, yonder] } }
