# c4 is outside the area, so the handover fails. The mobile never shows that it talks there, and the last step fails.
topology:
  mscs:
    west: { bss: { bsc1: { cells: [c1, c2] } } }
    east: { bss: { bsc2: { cells: [c3, c4] } } }
  groupCalls:
    rec: { groupId: 299, areaId: 29001, anchor: west, cells: [c1, c2, c3] }
  subscribers:
    cab: { cell: c1, groups: { 299: [emergency] } }
steps:
  - call: { by: cab, group: 299 }
  - expect: { cab: talking, rec: { cells: [c1, c2, c3] } }
  - move: { by: cab, to: c4 }
  - expect: { cab: { state: talking, cell: c4 } }
