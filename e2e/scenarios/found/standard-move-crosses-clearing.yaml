name: A BSS refuses a move between its own cells that has crossed the clearing of the mobile's connection
only: virtual
topology:
  network: { aInterface: 3gpp }
  mscs: { msc: { bss: { home: { cells: [here, next] }, away: { cells: [there] } } } }
  subscribers:
    me: { cell: here }
    friend: { cell: there }
steps:
  - dial: { by: friend, to: me }
  - expect: { me: { paged: call } }
  - answer: me
  - expectFlow: [msc -> away CC_CONNECT]
  - wait: 500ms
  - delay: { between: [mobiles, home], by: 100ms }
  - hangUp: friend
  - wait: 50ms
  - move: { by: me, to: next }
  - expectFlow: [me -> home HANDOVER_ACCESS, home -> me HANDOVER_FAILURE]
  - expectNo: [home -> msc HANDOVER_REQUEST]
  - expect: { me: { state: idle, cell: next } }
