# docs/scenarios.md: after a reset every terminal is as its topology describes it.
name: A reset stops all that terminals were about to do, and forgets their users' choices
topology: ../../topologies/one-msc.yaml
override:
  network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  groupCalls: { drivers: { acknowledgeTo: controller, dispatchers: { mayOriginate: [controller, roving], mayTerminate: [controller, roving] } } }
  dispatchers: { roving: { number: +49 171 5000, cell: next } }
only: virtual
steps:
  - together: [dial: { by: controller, to: drivers }, dial: { by: roving, to: drivers }, sms: { by: friend, to: visitor, text: Old }]
  - expect: { controller: connected, roving: connected, dave: { uplink: free }, visitor: { inbox: [Old] } }
  - press: { by: dave, priority: emergency }
  - dial: { by: foreman, to: guard }
  - expect: { dave: talking, guard: { paged: call }, ben: { emergency: true } }
  - together: [deactivate: { by: anna, group: 300 }, loseRadio: shunter, sms: { by: shunter, to: friend, text: Never }, press: visitor, kill: smsc]
  - together:
      - sms: { by: controller, to: friend, text: Never }
      - sms: { by: cleo, to: friend, text: Never }
      - resetEmergency: ben
      - speak: { by: dave, for: 5s }
      - speak: { by: controller, for: 5s }
      - speak: { by: roving, for: 5s }
      - dtmf: { by: controller, digits: "222" }
      - dtmf: { by: roving, digits: "222" }
      - dial: { by: controller, to: alarm }
      - dial: { by: roving, to: friend }
  - reset: all
  - start: smsc
  - expect:
      anna: &fresh { state: idle, cause: none, paged: none, inbox: [], report: none, registered: true, emergency: false }
      ben: *fresh
      cleo: *fresh
      dave: *fresh
      shunter: *fresh
      visitor: *fresh
      foreman: *fresh
      controller: &calm { state: idle, cause: none, report: none }
      roving: *calm
  - { expectNo: [any -> any CHANNEL_REQUEST, controller -> any IAM, controller -> smsc MO_FORWARD_SM], for: 2s }
  - together: [dial: { by: controller, to: drivers }, dial: { by: roving, to: drivers }]
  - expect: { anna: listening, dave: { uplink: free }, controller: connected, roving: connected }
  - press: dave
  - { expect: { dave: talking, anna: { hears: [] }, controller: { acknowledgedBy: [] }, friend: { inbox: [] } }, for: 500ms }
  - call: { by: foreman, group: 300 }
  - expect: { anna: { notified: [yard] } }
