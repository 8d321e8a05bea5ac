# No train is in the area of rec-b, so the default for `calls` leaves it out, with a note. `vgcs validate` says the same.
topology:
  mscs: { west: { bss: { bsc1: { cells: [c1, c2, c3, c4, c5, c6] } } } }
  groupCalls:
    rec-a: { groupId: 299, areaId: 29001, anchor: west, cells: [c1, c2, c3, c4], originateFrom: [c1, c2, c3], priority: 0 }
    rec-b: { groupId: 299, areaId: 29002, anchor: west, cells: [c3, c4, c5, c6], originateFrom: [c4, c5, c6], priority: 0 }
  subscribers:
    cab: { count: 3, cells: [c1, c2], groups: [299] }
duration: 10s
presses: { rate: 1/s }
