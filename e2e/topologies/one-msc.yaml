# The smallest network for the scenarios of cells and mobiles: one BSS with two cells, and another with one.
mscs:
  msc:
    bss:
      home: { cells: [here, next] }
      away: { cells: [yonder] }

x-call: &call { areaId: 1, anchor: msc, cells: all, dispatchers: { mayOriginate: [controller], mayTerminate: [controller] } }
groupCalls:
  alarm: { <<: *call, groupId: 299, priority: 0 }
  drivers: { <<: *call, groupId: 200, priority: 2 }
  yard: { <<: *call, groupId: 300, priority: 3 }
  works: { <<: *call, groupId: 400, priority: 4 }

subscribers:
  anna: { cell: here, info: Anna, groups: { 200: &all [privileged, emergency, emergencyReset], 299: [], 300: [] } }
  ben: { cell: here, groups: { 200: *all } }
  cleo: { cell: next, groups: { 200: *all } }
  dave: { cell: yonder, info: Dave, groups: { 200: *all } }
  shunter: { cell: here, groups: [300] }
  # These two set calls up from the other BSS, and draw nobody else there.
  foreman: { cell: yonder, groups: [300, 400] }
  guard: { cell: yonder, groups: [299] }
  visitor: { cell: here }
  friend: { cell: yonder }

dispatchers:
  controller: { number: +49 30 1000 }
