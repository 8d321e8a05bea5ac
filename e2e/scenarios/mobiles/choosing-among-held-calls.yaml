# 42.068 7.9, 7.10: a dispatcher has one active call, and chooses among those that are held or waiting.
name: A mobile dispatcher resumes the call that it names, and hears only that one
topology: ../../topologies/one-msc.yaml
override:
  dispatchers: { roving: { number: +49 171 5000, cell: here } }
  groupCalls:
    drivers: { dispatchers: { mayOriginate: [controller, roving] } }
    yard: { dispatchers: { mayOriginate: [controller, roving] } }
    works: { dispatchers: { mayOriginate: [controller, roving] } }
    alarm: { dispatchers: { called: [controller, roving] } }
only: virtual
steps:
  - together: [hold: roving, resume: roving, answer: roving, hangUp: roving, dtmf: { by: roving, digits: "1" }, speak: { by: controller, for: 20ms }, answer: controller, resume: controller]
  - { expect: { roving: &idle { state: idle, cause: none, grantTone: false, emergency: false }, controller: *idle }, for: 100ms }
  - together: [dial: { by: roving, to: drivers }, dial: { by: controller, to: drivers }]
  - expect: { roving: { call: drivers }, controller: { call: drivers } }
  - together: [dial: { by: roving, to: yard }, dial: { by: controller, to: yard }]
  - expect: { roving: { call: yard }, controller: { call: yard } }
  - together: [resume: { by: roving, call: works }, resume: { by: controller, call: works }]
  - expect: { roving: &unknown { call: yard, held: [drivers], cause: noSuchCall }, controller: *unknown }
  - together: [dial: { by: roving, to: works }, dial: { by: controller, to: works }]
  - expect: { roving: &works { call: works, held: [drivers, yard], cause: none }, controller: *works }
  - together: [resume: { by: roving, call: works }, dial: { by: roving, to: works }, answer: roving, resume: { by: controller, call: works }]
  - expectNo: [roving -> home CC_SETUP, roving -> home HOLD, roving -> home RETRIEVE]
  - expect: { roving: *works, controller: *works }
  - together: [resume: { by: roving, call: yard }, resume: { by: controller, call: yard }]
  - expect: { roving: &yard { state: connected, call: yard, held: [drivers, works] }, controller: *yard }
  - together: [press: shunter, press: dave, speak: { by: shunter, for: 1s }, speak: { by: dave, for: 1s }]
  - { expect: { roving: { hears: [shunter] }, controller: { hears: [shunter] } }, for: 100ms }
  - together: [hold: roving, hold: controller]
  - { expect: { roving: &held { state: held, call: yard, hears: [] }, controller: *held }, within: 0s, for: 200ms }
  # A dispatcher whose calls are all on hold does not answer by itself, and no level pre-empts it.
  - call: { by: guard, group: 299, info: "1234" }
  - { expect: { roving: &waiting { state: held, waiting: [alarm], info: none }, controller: *waiting }, for: 200ms }
  - together: [resume: { by: roving, call: alarm }, dial: { by: controller, to: alarm }]
  - expect: { roving: &alarm { state: connected, call: alarm, waiting: [], info: "1234" }, controller: *alarm }
  - expectRecord: [{ record: dispatcherJoined, call: alarm, dispatcher: roving }]
  - together: [hangUp: roving, hangUp: roving, resume: roving, hangUp: controller, hangUp: controller, resume: controller]
  - expect: { roving: &left { state: connected, call: works, held: [drivers] }, controller: *left }
  - loseRadio: roving
  - expect: { roving: { state: idle, held: [], cause: radioLost } }
