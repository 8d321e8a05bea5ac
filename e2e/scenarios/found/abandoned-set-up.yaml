name: A caller that turns to a telephone call is not drawn back by the call that it began to set up
covers: [NOT-4, CALL-8]
only: virtual
topology:
  mscs: { msc: { bss: { home: { cells: [here, next] } } } }
  groupCalls: { own: { groupId: 200, areaId: 1, anchor: msc, cells: all, priority: 2 } }
  subscribers:
    me: { cell: here, groups: [200] }
    mate: { cell: here, groups: [200] }
    friend: { cell: here }
steps:
  - delay: { between: [home, msc], by: 100ms }
  - call: { by: me, group: 200 }
  - expectFlow: [home -> msc SETUP]
  - wait: 50ms
  - dial: { by: me, to: friend }
  - expect: { mate: listening }
  - expect: { me: { state: dedicated, cause: none }, friend: { paged: call } }
    for: 1s
