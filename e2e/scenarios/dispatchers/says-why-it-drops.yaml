# docs/running.md: a failure names the actions that came to nothing, so a dispatcher must tell of those and of no others.
name: A dispatcher says why it drops an action, and says nothing of one that it takes
topology: ../../topologies/one-msc.yaml
only: virtual
steps:
  - together:
      - answer: controller
      - hold: controller
      - resume: controller
      - hangUp: controller
      - dtmf: { by: controller, digits: "1" }
      - speak: controller
  - expectRecord:
      - { record: actionDropped, verb: answer, why: nothing is ringing }
      - { record: actionDropped, verb: hold, why: &noneActive it has no active call }
      - { record: actionDropped, verb: resume, why: it has no call on hold }
      - { record: actionDropped, verb: hangUp, why: it has no call to end }
      - { record: actionDropped, verb: dtmf, why: *noneActive }
      - { record: actionDropped, verb: speak, why: "it has no active call, so its speech goes nowhere" }

  - together: [&dial { dial: { by: controller, to: drivers } }, *dial, &resume { resume: { by: controller, call: yard } }]
  - expectRecord:
      - { record: actionDropped, verb: dial, why: it is dialling that number already }
      - &notHeld { record: actionDropped, verb: resume, why: that call is not on hold }
  - expect: { controller: { call: drivers } }
  - together: [*dial, resume: { by: controller, call: drivers }]
  - expectRecord:
      - { record: actionDropped, verb: dial, why: &active that call is active already }
      - { record: actionDropped, verb: resume, why: *active }

  - together: [speak: controller, sms: { by: controller, to: visitor, text: Taken }, hold: controller, resume: controller]
  - expect: { controller: { state: connected, report: accepted } }
  - expectNoRecord: [{ record: actionDropped }]

  # A call that is still being dialled is not taken up before its answer.
  - delay: { between: [msc, msc-gcr], by: 300ms }
  - dial: { by: controller, to: yard }
  - wait: 200ms
  - *resume
  - { expect: { controller: { call: drivers } }, within: 0s, for: 100ms }
  - expect: { controller: { call: yard, held: [drivers] } }

  - together: [dtmf: { by: controller, digits: "#91234" }, hangUp: controller]
  - expectRecord: [{ record: actionDropped, verb: hangUp, why: its call ended while it was still keying earlier digits }]
  - kill: msc
  - expect: { controller: idle }
  - *dial
  - expectRecord: [{ record: actionDropped, verb: dial, why: its link to msc is down }]
  - dial: { by: controller, to: visitor }
  - expectRecord: [{ record: actionDropped, verb: dial, why: its link to every MSC is down }]
