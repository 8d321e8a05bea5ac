name: A connection that ends during its handover has its old channel cleared once
only: virtual
topology:
  network: { aInterface: 3gpp }
  mscs: { msc: { bss: { home: { cells: [here] }, away: { cells: [there] } } } }
  subscribers:
    me: { cell: here }
    friend: { cell: here }
steps:
  - dial: { by: friend, to: me }
  - expect: { me: { paged: call } }
  - answer: me
  - wait: 500ms
  - delay: { between: [away, msc], by: 300ms }
  - move: { by: me, to: there }
  - expectFlow: [home -> msc CLEAR_REQUEST cause=leftArea]
  - hangUp: friend
  - wait: 2s
  - expectNo: [msc -> home CLEAR_COMMAND]
    beyond: 2
  - expect: { me: { state: idle, cell: there }, friend: idle }
