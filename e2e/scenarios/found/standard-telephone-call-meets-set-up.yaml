name: A telephone call that meets a mobile's set-up of a group call does not make that mobile the talker
only: virtual
topology:
  network: { aInterface: 3gpp }
  mscs: { msc: { bss: { home: { cells: [here] }, away: { cells: [there] } } } }
  groupCalls: { own: { groupId: 200, areaId: 1, anchor: msc, cells: all, priority: 2 } }
  subscribers:
    me: { cell: here, groups: [200] }
    mate: { cell: there, groups: [200] }
    friend: { cell: there }
steps:
  - call: { by: mate, group: 200 }
  - expect: { mate: talking, me: listening }
  - dial: { by: friend, to: me }
  - expect: { me: { paged: call } }
  - delay: { between: [home, msc], by: 50ms }
  - together:
      - answer: me
      - call: { by: me, group: 200 }
  - expectFlow: [msc -> home CC_SETUP, msc -> home TERMINATION]
  - expectNo: [home -> me ASSIGNMENT_COMMAND]
  - expect: { mate: talking }
