name: A listener with one receiver moves to a call that it had forgotten when that is notified again
topology: ../../topologies/three-msc.yaml
override:
  network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  subscribers: { both: { cell: w1, groups: [ 200, 500 ], receivers: 1 } }
only: virtual
covers: [NOT-3, NOT-4]
steps:
  - deactivate: { by: both, group: 200 }
  - call: { by: shunter1, group: 500 }
  - expect: { both: { call: shunting } }
  - call: { by: driver1, group: 200 }
  - expect: { guard: listening }
  - wait: 1s
  - press: { by: guard, priority: emergency }
  - expect: { supervisor: { emergency: true } }
  - resetEmergency: supervisor
  - expect: { guard: { emergency: false } }
  - wait: 10s
  - activate: { by: both, group: 200 }
  - press: { by: guard, priority: emergency }
  - expect: { both: { emergency: true } }
  - expect: { both: { call: drivers } }
    within: 8s
