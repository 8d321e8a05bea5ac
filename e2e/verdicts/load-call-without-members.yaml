# Every cab is in rec, so drivers would get no load. It is left out with a note at the start, and is not counted.
topology:
  mscs: { west: { bss: { bsc1: { cells: [c1, c2] } } } }
  groupCalls:
    rec: { groupId: 299, areaId: 29001, anchor: west, cells: all, priority: 0 }
    drivers: { groupId: 200, areaId: 20001, anchor: west, cells: all, priority: 2, noActivity: 5s }
  subscribers:
    cab: { count: 6, cells: all, groups: [200, 299] }
duration: 20s
presses: { rate: 2/s, hold: 200ms }
