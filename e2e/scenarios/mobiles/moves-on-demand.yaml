# 4.2.2.1: a mobile that finds its call notified without a channel responds, and waits for that call before it turns to a lower one.
name: A listener that enters a full cell waits 3 s for its call's channel, and then takes the call that has one
topology: ../../topologies/one-msc.yaml
override:
  network: { timers: { notification: 1s } }
  mscs: { msc: { bss: { home: { cells: [here, { name: next, capacity: 1 }] } } } }
  groupCalls: { drivers: { channels: onDemand }, yard: { channels: reserved } }
only: virtual
covers: [NOT-7, NOT-2]
steps:
  - together: [leave: cleo, deactivate: { by: cleo, group: 200 }, call: { by: foreman, group: 300 }, call: { by: dave, group: 200 }]
  - expect: { foreman: talking, dave: talking, anna: { call: drivers }, ben: { call: drivers } }
    for: 100ms
  - move: { by: anna, to: next }
  - { expect: { anna: { state: idle, notified: [drivers, yard] } }, within: 0s, for: 2900ms }
  - expectFlow: [&asks anna -> home NOTIFICATION_RESPONSE call=drivers identity, *asks, *asks]
  - { expectNo: [*asks], beyond: 4, for: 1ms }
  - { expect: { anna: { state: listening, call: yard, notified: [drivers] } }, within: 1200ms }
  - move: { by: anna, to: here }
  - { expect: { anna: { state: listening, call: drivers } }, within: 10ms }
  - expectNo: [anna -> home NOTIFICATION_RESPONSE]
