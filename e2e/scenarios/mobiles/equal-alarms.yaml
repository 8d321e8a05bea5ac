# 11.3.1.4, 42.068 4 h: only a higher level takes a mobile from what it is doing.
name: A second call of level 0 does not break off a text in the first, and one of level A does
topology: ../../topologies/one-msc.yaml
override: { groupCalls: { yard: { priority: 0 }, drivers: { priority: A } } }
only: virtual
covers: [NOT-4]
steps:
  - call: { by: guard, group: 299 }
  - expect: { anna: { call: alarm } }
  - delay: { between: [sms-gmsc, smsc], by: 400ms }
  - together: [sms: { by: anna, to: friend, text: One }, call: { by: foreman, group: 300 }]
  - { expect: { anna: { state: dedicated, notified: [yard] } }, for: 400ms }
  - expect: { anna: { state: listening, call: alarm, report: accepted } }
  - together: [sms: { by: anna, to: friend, text: Two }, call: { by: dave, group: 200 }]
  - { expect: { anna: { state: listening, call: drivers, report: none, cause: none } }, within: 400ms, for: 2s }
  # Of two calls of one level, it keeps to the one that its user has joined.
  - end: dave
  - expect: { anna: { state: listening, report: accepted } }
  - join: { by: anna, call: yard }
  - sms: { by: anna, to: friend, text: Three }
  - expect: { anna: { state: listening, call: yard, report: accepted } }
  - join: { by: anna, call: alarm }
  - sms: { by: anna, to: friend, text: Four }
  - expect: { anna: { state: listening, call: alarm, report: accepted } }
