# docs/running.md: a failure names the actions that came to nothing, so a mobile must tell of those and of no others.
name: A mobile says why it drops an action, and says nothing of one that it takes
topology: ../../topologies/one-msc.yaml
override:
  network: { alwaysActiveGroups: [299], bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  subscribers:
    emil: { cell: here, groups: [200] }
only: virtual
steps:
  - together: [release: anna, leave: ben, hangUp: cleo, answer: dave, end: emil, speak: visitor, resetEmergency: shunter, press: guard]
  - expectRecord:
      - { record: actionDropped, who: anna, verb: release, why: it neither has the uplink nor is asking for it }
      - { record: actionDropped, who: ben, verb: leave, why: &noCall it is in no call }
      - { record: actionDropped, who: cleo, verb: hangUp, why: it has no call to end }
      - { record: actionDropped, who: dave, verb: answer, why: nothing is ringing }
      - { record: actionDropped, who: emil, verb: end, why: *noCall }
      - { record: actionDropped, who: visitor, verb: speak, why: "it has neither the uplink nor a telephone call, so its speech goes nowhere" }
      - { record: actionDropped, who: shunter, verb: resetEmergency, why: *noCall }
      - { record: actionDropped, who: guard, verb: press, why: *noCall }
  - together: [call: { by: visitor, group: 200 }, join: { by: ben, call: drivers }, deactivate: { by: anna, group: 299 }]
  - expectRecord:
      - { record: actionDropped, who: visitor, verb: call, why: it is not subscribed to that group }
      - { record: actionDropped, who: ben, verb: join, why: it has not been notified of that call }
      - { record: actionDropped, who: anna, verb: deactivate, why: that group ID is always active }

  - together: [call: { by: ben, group: 200 }, call: { by: ben, group: 200 }]
  - expectRecord: [{ record: actionDropped, who: ben, verb: call, why: it is setting that call up already }]
  - expect: { ben: talking, anna: &busy { uplink: busy }, cleo: *busy, dave: *busy, emil: *busy }
  - together: [call: { by: ben, group: 200 }, end: anna, join: { by: cleo, call: drivers }, resetEmergency: dave, resetEmergency: emil]
  - expectRecord:
      - { record: actionDropped, who: ben, verb: call, why: it is talking in that call already }
      - { record: actionDropped, who: anna, verb: end, why: it does not have the uplink }
      - { record: actionDropped, who: cleo, verb: join, why: it is in that call already }
      - { record: actionDropped, who: dave, verb: resetEmergency, why: it has not been shown emergency mode }
      - { record: actionDropped, who: emil, verb: resetEmergency, why: it lacks the right emergencyReset }
  - together: [press: ben, press: anna, press: { by: emil, priority: emergency }]
  - expectRecord: [{ record: actionDropped, who: ben, verb: press, why: &taken "it knows the uplink to be busy, or is busy itself" }]
  - expectRecord: [{ record: actionDropped, who: anna, verb: press, why: *taken }]
  - expectRecord: [{ record: actionDropped, who: emil, verb: press, why: it lacks the right to that priority }]

  - together: [speak: ben, sms: { by: anna, to: controller, text: Taken }, leave: emil, press: { by: cleo, priority: emergency }]
  - expect: { cleo: talking, anna: { report: accepted }, dave: { emergency: true } }
  - &allTaken { expectNoRecord: [{ record: actionDropped }] }
  - end: cleo
  - expectRecord: [{ record: actionDropped, who: cleo, verb: end, why: it did not set the call up }]
  - together: [resetEmergency: dave, join: { by: emil, call: drivers }]
  - expect: { dave: { emergency: false }, emil: listening }
  - *allTaken
  - release: cleo
  - expect: { dave: { uplink: free }, ben: { uplink: free } }
  - *allTaken
  # A press that the network refuses was not dropped.
  - delay: { between: [msc, home], by: 50ms }
  - together: [press: dave, press: ben]
  - expect: { dave: talking, ben: { state: listening, cause: busy } }
  - *allTaken

  - dial: { by: visitor, to: friend }
  - expect: { friend: { paged: call } }
  - *allTaken
  - together: [answer: friend, speak: visitor]
  - expect: { friend: dedicated }
  - *allTaken
  - dial: { by: visitor, to: guard }
  - expectRecord: [{ record: actionDropped, who: visitor, verb: dial, why: it has a telephone call already }]
  - hangUp: visitor
  - expect: { visitor: idle, friend: idle }
  - *allTaken

  - sms: { by: controller, to: emil, text: Waiting }
  - expect: { emil: { paged: sms } }
  - together: [loseRadio: emil, answer: emil, dial: { by: emil, to: friend }, call: { by: emil, group: 200 }]
  - expectRecord:
      - { record: actionDropped, who: emil, verb: answer, why: &noRadio it has no radio contact }
      - { record: actionDropped, who: emil, verb: dial, why: *noRadio }
      - { record: actionDropped, who: emil, verb: call, why: *noRadio }
