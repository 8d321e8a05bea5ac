# A small lab: north anchors the call, and south is its relay. The manifests in deploy/ are made from this file.
mscs:
  north: { bss: { north-1: { cells: [n1] } } }
  south: { bss: { south-1: { cells: [s1] } } }

groupCalls:
  drivers: { groupId: 200, areaId: 1, anchor: north, cells: all }

subscribers:
  anna: { cell: n1, groups: [200] }
  sven: { cell: s1, groups: [200] }
  crew: { count: 20, cells: all, groups: [200] }
