# Two location areas for the scenarios of mobiles, with a cell in each that lies outside the calls.
mscs:
  msc: { bss: { home: { cells: [here, next, outside] }, away: { cells: [yonder] } } }
  neighbour: { bss: { abroad: { cells: [border, beyond] } } }

x-call: &call
  areaId: 1
  anchor: msc
  cells: [here, next, yonder, border]
  dispatchers: { mayOriginate: [controller], mayTerminate: [controller] }
groupCalls:
  alarm: { <<: *call, groupId: 299, priority: 0 }
  drivers: { <<: *call, groupId: 200, priority: 2 }
  yard: { <<: *call, groupId: 300, priority: 3 }

subscribers:
  anna: { cell: here, groups: { 200: &all [privileged, emergency, emergencyReset], 299: [], 300: [] } }
  dave: { cell: yonder, info: Dave, groups: { 200: *all } }
  foreman: { cell: yonder, groups: [300] }
  guard: { cell: yonder, groups: [299] }
  friend: { cell: yonder }

dispatchers:
  controller: { number: +49 30 1000 }
