# The one scenario of this folder that is in order.
topology:
  mscs:
    west: { bss: { bsc1: { cells: [c1, c2] } } }
    east: { bss: { bsc2: { cells: [c3, c4] } } }
  groupCalls:
    rec: { groupId: 299, areaId: 29001, anchor: west, cells: [c1, c2, c3] }
  subscribers:
    cab: { cell: c1, groups: { 299: [emergency] } }
steps:
  - wait: 1ms
