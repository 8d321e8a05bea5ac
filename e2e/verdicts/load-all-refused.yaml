# Every caller is under a relay that has no group call numbers. No set-up connects, and the run fails.
topology:
  mscs:
    north: { bss: { north-1: { cells: [n1] } } }
    south: { groupCallNumbers: 0, bss: { south-1: { cells: [s1] } } }
  groupCalls:
    drivers: { groupId: 200, areaId: 1, anchor: north, cells: all }
  subscribers:
    crew: { count: 5, cell: s1, groups: [200] }
duration: 20s
setUps: { rate: 1/s, hold: 100ms }
