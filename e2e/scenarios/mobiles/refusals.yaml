# 4.2.2.1, 42.068 4 j, m: a mobile does not send what it knows to be in vain, and tells its user why.
name: A mobile refuses what its user may not do, and sends nothing
topology: ../../topologies/one-msc.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
only: virtual
covers: [CALL-5, CALL-9, NOT-11, PRI-5, PRI-10, UP-5]
steps:
  - together: [press: anna, end: ben, resetEmergency: cleo, join: { by: dave, call: drivers }, call: { by: visitor, group: 200 }]
  - expect: { anna: &none { state: idle, cause: noSuchCall }, ben: *none, cleo: *none, dave: *none, visitor: { cause: notSubscribed } }
    within: 10ms
  - expectNo: &silence [any -> any CHANNEL_REQUEST, any -> any UPLINK_ACCESS, any -> any TERMINATION_REQUEST, any -> any UPLINK_RELEASE]
  - together: [release: anna, leave: ben, hangUp: cleo, answer: dave, activate: { by: visitor, group: 200 }, deactivate: { by: friend, group: 200 }]
  - expect: { anna: &calm { state: idle, cause: none }, ben: *calm, cleo: *calm, dave: *calm, visitor: &stranger { cause: notSubscribed }, friend: *stranger }
  - expectNo: *silence

  - together: [call: { by: ben, group: 200 }, call: { by: ben, group: 200 }]
  - expect: { ben: { state: talking, cause: busy }, anna: { uplink: busy } }
  - { expectNo: [ben -> home CHANNEL_REQUEST], beyond: 1 }
  - together: [press: ben, end: anna, press: cleo, join: { by: visitor, call: drivers }, join: { by: dave, call: drivers }]
  - expect:
      ben: { state: talking, cause: none }
      anna: { state: listening, cause: notAuthorized }
      cleo: { state: listening, cause: busy }
      dave: { state: listening, cause: none }
      visitor: { state: idle, cause: notSubscribed }
    within: 10ms
  - expectNo: *silence
  - together: [call: { by: ben, group: 200 }, resetEmergency: cleo, activate: { by: dave, group: 200 }, deactivate: { by: anna, group: 300 }]
  - expect: { ben: { state: talking, cause: busy }, cleo: &fine { state: listening, cause: none }, dave: *fine, anna: *fine }
  - expectNo: *silence

  - press: { by: cleo, priority: privileged }
  - expect: { cleo: talking, ben: listening }
  - end: cleo
  - expect: { cleo: { state: talking, cause: notAuthorized } }
  - expectNo: *silence
  - press: { by: cleo, priority: privileged }
  - expect: { cleo: { state: talking, cause: busy, talkerPriority: privileged } }
  - expectNo: *silence
  - end: { by: cleo, force: true }
  - expectFlow: [home -> cleo TERMINATION_REJECT]
  - expect: { cleo: { state: talking, cause: notAuthorized } }
  - press: { by: dave, priority: emergency }
  - expect: { dave: talking, cleo: { state: listening, cause: preempted } }
  - end: { by: anna, force: true }
  - expectFlow: [anna -> home CM_SERVICE_REQUEST service=groupCall, anna -> home TERMINATION_REQUEST call=drivers]
  - expect: { anna: { state: listening, cause: notAuthorized } }
