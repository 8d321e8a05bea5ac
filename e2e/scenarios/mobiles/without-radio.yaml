# 4.2.2.2: a mobile without radio contact is idle. It can begin nothing, but keeps a text until it has contact again.
name: Without radio contact every request fails at once, and a text waits
topology: ../../topologies/one-msc.yaml
override:
  network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  subscribers: { emil: { cell: here, groups: [200] } }
only: virtual
covers: [NOT-10, SMS-10]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, anna: listening }
  - sms: { by: friend, to: emil, text: Call me }
  - expect: { emil: { paged: sms } }
  - together: [loseRadio: anna, loseRadio: ben, loseRadio: cleo, loseRadio: emil, loseRadio: visitor, loseRadio: shunter]
  - expect: { anna: &lost { state: idle, cause: radioLost, registered: false, notified: [], uplink: none }, visitor: { cause: none } }
  - together: [press: anna, end: ben, resetEmergency: cleo, answer: emil, dial: { by: visitor, to: friend }, call: { by: shunter, group: 300 }]
  - expect: { anna: *lost, ben: *lost, cleo: *lost, emil: *lost, visitor: *lost, shunter: *lost }
    within: 10ms
  - together: [join: { by: anna, call: drivers }, sms: { by: visitor, to: friend, text: Later }, loseRadio: ben, move: { by: cleo, to: here }]
  - expect: { anna: *lost, visitor: { cause: radioLost, report: none }, cleo: { state: idle, cell: here, registered: false }, emil: { paged: sms } }
    for: 2s
  - expectNo: [any -> home CHANNEL_REQUEST, any -> home LOCATION_UPDATING_REQUEST]
  - together: [regainRadio: anna, regainRadio: cleo, regainRadio: visitor, regainRadio: emil, regainRadio: dave]
  - expect: { anna: { state: listening, registered: true }, cleo: { state: listening, cell: here }, friend: { inbox: [Later] }, dave: talking }
    within: 500ms
  - expectFlow: [visitor -> home CM_SERVICE_REQUEST service=shortMessage identity.tmsi]
