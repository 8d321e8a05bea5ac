# 11.3.1.3 b: a mobile with one receiver may follow a notification of a call that has ended since. The NCH then puts it right.
name: With frame timing and one receiver, a mobile drops a call that has ended unnoticed once it has read the whole NCH
topology: ../../topologies/one-msc.yaml
override:
  network: { radio: gsm, timers: { notification: 1s, facchNotification: 5s } }
  subscribers: { anna: { receivers: 1 }, ben: { receivers: 1 } }
only: virtual
covers: [NOT-3, NOT-1]
steps:
  - together: [call: { by: foreman, group: 300 }, deactivate: { by: anna, group: 300 }, deactivate: { by: anna, group: 200 }]
  - expect: { foreman: talking }
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, ben: listening }
  - wait: 1s
  - together: [activate: { by: anna, group: 200 }, activate: { by: anna, group: 300 }]
  - expect: { anna: { call: drivers, notified: [yard] } }
  - together: [end: foreman, dial: { by: ben, to: controller }]
  - { expect: { yard: none, anna: { notified: [yard] }, ben: { state: dedicated, notified: [drivers] } }, for: 1s }
  - leave: anna
  - { expect: { anna: { state: idle, notified: [drivers, yard] } }, within: 0s, for: 1400ms }
  - { expect: { anna: { state: idle, notified: [drivers] } }, within: 1200ms, for: 500ms }

  # Ben's call ends and is set up again on another channel while he telephones.
  - end: dave
  - expect: { drivers: none, dave: idle, anna: { notified: [] } }
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, anna: listening }
  - hangUp: ben
  - { expect: { ben: { state: listening, call: drivers } }, within: 1400ms }
  - speak: { by: dave, for: 400ms }
  - expect: { ben: { hears: [dave] } }

  # Its call ends while it sends a text.
  - together: [sms: { by: ben, to: friend, text: One }, end: dave]
  - expect: { ben: { state: idle, report: accepted, cause: none } }
  - { expect: { ben: { notified: [] } }, within: 2600ms }
