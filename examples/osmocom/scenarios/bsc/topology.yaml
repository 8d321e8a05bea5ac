# Two MSCs with a BSS each. `run bsc` puts osmo-bsc in the place of south-1.
mscs:
  north: { bss: { north-1: { cells: [n1] } } }
  south: { bss: { south-1: { cells: [s1, s2] } } }

groupCalls:
  drivers: { groupId: 200, areaId: 10001, anchor: north, cells: all }

subscribers:
  nora: { cell: n1, groups: [200] }
  sam: { cell: s1, groups: [200] }
  sue: { cell: s2, groups: [200] }
