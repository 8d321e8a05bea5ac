# 7.2: a cell may carry calls at half rate. Two of them share one channel, and a third needs the room of one.
name: A channel holds two calls at half rate, and a reserved one takes half of it
topology: ../../topologies/one-msc.yaml
override:
  mscs: { msc: { bss: { home: { cells: [{ name: here, capacity: 1, rate: half }, { name: next, capacity: 1, rate: half }] } } } }
  groupCalls: { alarm: { channels: reserved, cells: [next, yonder] } }
covers: [NOT-9, NOT-4, CALL-16]
steps:
  - call: { by: foreman, group: 400 }
  - expect: { foreman: talking, works: { cells: [here, next, yonder] } }
  - expectFlow: [home -> here NOTIFICATION_NCH rate=half]
  - { expectNo: [home -> msc VGCS_ASSIGNMENT_RESULT rate=full], for: 0s }
  - call: { by: shunter, group: 300 }
  - expect: { shunter: talking, yard: { cells: [here, next, yonder] }, works: { cells: [here, yonder] } }
  - call: { by: guard, group: 299 }
  - expect: { guard: talking, alarm: { cells: [next, yonder] }, yard: { cells: [here, next, yonder] } }
  - call: { by: dave, group: 200 }
  - expect:
      dave: talking
      alarm: { cells: [next, yonder] }
      drivers: { cells: [here, next, yonder] }
      yard: { cells: [here, yonder] }
      works: { cells: [yonder] }
    for: 200ms
