# 11.3.1.3 b: with one receiver a mobile believes what it last read of other calls, until that lapses or the NCH says otherwise.
name: A mobile with one receiver forgets a call after three FACCH periods, and finds it again on the NCH
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { notification: 500ms, facchNotification: 2s } }, subscribers: { anna: { receivers: 1 } } }
only: virtual
covers: [NOT-3, NOT-1]
steps:
  - call: { by: foreman, group: 300 }
  - expect: { foreman: talking, anna: { call: yard } }
  - leave: anna
  - call: { by: dave, group: 200 }
  - expect: { anna: { call: drivers } }
  - { expect: { anna: { call: drivers, notified: [yard] } }, for: 5400ms }
  - { expect: { anna: { call: drivers, notified: [] } }, within: 1200ms, for: 3s }
  - leave: anna
  - { expect: { anna: { state: idle, notified: [drivers, yard] } }, within: 0s }
  - join: { by: anna, call: yard }
  - end: dave
  - { expect: { anna: { call: yard, notified: [drivers] }, drivers: none }, for: 2s }
  - join: { by: anna, call: drivers }
  - { expect: { anna: { call: yard, notified: [] } }, within: 4500ms }
  - call: { by: guard, group: 299 }
  - expect: { anna: { call: alarm } }
  - end: guard
  - { expect: { anna: { call: yard, notified: [] } }, within: 100ms }
