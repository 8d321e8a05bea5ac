# 4.2.6, 11.3.1.4: a mobile finishes a text before it turns to an ordinary call, and keeps what its user chose meanwhile.
name: What happens during a text takes effect when the mobile is back
topology: ../../topologies/one-msc.yaml
override: { groupCalls: { drivers: { priority: 1 } } }
only: virtual
covers: [SMS-10, NOT-4, SMS-3]
steps:
  - call: { by: foreman, group: 300 }
  - expect: { foreman: talking, anna: { call: yard } }
  - delay: { between: [sms-gmsc, smsc], by: 400ms }
  - sms: { by: anna, to: friend, text: One }
  - expect: { anna: dedicated }
  - dial: { by: controller, to: drivers }
  - { expect: { anna: { state: dedicated, notified: [drivers] } }, for: 400ms }
  - expect: { anna: { state: listening, call: drivers, report: accepted, cause: none, inbox: [] } }

  # It shows a text to its own call, which it cannot hear go out, and none to another call.
  - sms: { by: anna, to: drivers, text: Two }
  - press: anna
  - { expect: { anna: dedicated }, for: 600ms }
  - expect: { anna: { state: talking, inbox: [Two] }, ben: { inbox: [Two] } }
  - sms: { by: anna, to: yard, text: Three }
  - expect: { anna: dedicated, ben: { uplink: free } }
  - join: { by: anna, call: yard }
  - { expect: { anna: dedicated }, for: 600ms }
  - expect: { anna: { state: listening, call: yard, report: accepted }, shunter: { inbox: [Three] } }
  - sms: { by: anna, to: drivers, text: Four }
  - expect: { ben: { inbox: [Two, Four] } }
  - expect: { anna: { state: listening, inbox: [Two, Three] } }

  # Its call ends while it is away with a press waiting.
  - sms: { by: anna, to: friend, text: Five }
  - together: [press: anna, end: foreman]
  - expect: { anna: { state: listening, call: drivers, report: accepted, cause: noSuchCall } }
  - sms: { by: anna, to: friend, text: Six }
  - leave: anna
  - expect: { anna: { state: idle, report: accepted, notified: [drivers] } }
