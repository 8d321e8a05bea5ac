# 4.2.2.2, 11.3.1.4: whatever a mobile is doing, it is cut off by the loss of its cell, comes back with it, and follows the alarm.
name: With frame timing, mobiles in every state outlive the loss of their BSS and then all follow the alarm
topology: ../../topologies/two-areas.yaml
override:
  network: { radio: gsm, timers: { t1: 1s }, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  groupCalls: { drivers: { ciphered: true } }
  subscribers:
    anna: { receivers: 1 }
    texter: &member { cell: here, groups: { 200: [privileged, emergencyReset], 299: [], 300: [] } }
    phoner: *member
    mover: { <<: *member, cell: border }
    caller: *member
    resetter: *member
only: virtual
covers: [NOT-10, NOT-4]
x-busy: &busy
  together:
    - press: { by: anna, priority: emergency }
    - sms: { by: texter, to: friend, text: Hello }
    - dial: { by: phoner, to: controller }
    - move: { by: mover, to: here }
    - call: { by: caller, group: 300 }
    - resetEmergency: resetter
steps:
  - dial: { by: controller, to: drivers }
  - expect: { dave: { uplink: free }, anna: listening }
  - press: { by: dave, priority: emergency }
  - expect: { dave: talking }
  - release: dave
  - expect: { anna: { uplink: free }, resetter: { emergency: true }, mover: listening }
  - *busy
  - wait: 60ms
  - kill: home
  - expect: { anna: &lost { state: idle, registered: false, cause: radioLost, notified: [], emergency: false }, texter: *lost, phoner: *lost, caller: *lost, resetter: *lost, mover: *lost }
    within: 5s
  - start: home
  - expect: { anna: &back { state: listening, call: drivers, registered: true, channel: group }, texter: { <<: *back, report: accepted }, phoner: *back, caller: *back, resetter: *back, mover: *back, friend: { inbox: [Hello] } }
    within: 10s
  - move: { by: mover, to: border }
  - expect: { mover: *back }
  - *busy
  - call: { by: guard, group: 299 }
  - expect: { anna: &alarm { state: listening, call: alarm, channel: group }, texter: *alarm, caller: *alarm, resetter: *alarm, mover: *alarm }
    within: 6s
  - hangUp: phoner
  - expect: { phoner: *alarm }
  - speak: { by: guard, for: 400ms }
  - expect: { anna: &hears { hears: [guard] }, texter: *hears, phoner: *hears, caller: *hears, resetter: *hears, mover: *hears }
