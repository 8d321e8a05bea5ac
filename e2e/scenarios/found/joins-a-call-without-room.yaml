# 4.2.2.1: a full cell gives a lower call no channel. A mobile that chose that call goes back to the other, whoever else still asks.
name: A mobile whose user joins a call that gets no channel returns to the call that is up
topology:
  mscs:
    msc: { bss: { home: { cells: [{ name: here, capacity: 1 }, there] } } }
  groupCalls:
    high: { groupId: 299, areaId: 1, anchor: msc, cells: all, priority: 1 }
    low: { groupId: 200, areaId: 1, anchor: msc, cells: all, priority: 3, channels: onDemand }
  subscribers:
    local: { cell: here, groups: [200] }
    me: { cell: here, groups: [200, 299] }
    chief: { cell: there, groups: [299] }
    mate: { cell: there, groups: [200] }
only: virtual
covers: [NOT-7]
steps:
  - call: { by: chief, group: 299 }
  - expect: { chief: talking, me: listening }
  - call: { by: mate, group: 200 }
  - expect: { mate: talking, me: { notified: [low] } }
  - join: { by: me, call: low }
  - expect: { me: idle }
  - wait: 8s
  - expect: { me: { state: listening, call: high }, local: idle }
    within: 0s
