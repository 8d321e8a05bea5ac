# The specification asks only for talkers' records (42.068 4 f). The rest are the testbed's, as docs/scenarios.md lists them.
name: The anchor records a call's set-up and release, its emergencies and its dispatchers
topology: ../../topologies/control-room.yaml
override:
  network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  groupCalls: { drivers: { noActivity: 2s }, alarm: { dispatchers: { called: [controller, inspector] } } }
only: virtual
covers: [UP-13, CALL-11, DIS-3]
steps:
  - dial: { by: clerk, to: drivers }
  - expectRecord:
      - { record: callSetUp, element: north, call: drivers, dispatcher: clerk, imsi: none }
      - { record: dispatcherJoined, call: drivers, dispatcher: clerk }
  - expect: { guard: { uplink: free } }
  - press: { by: guard, priority: emergency }
  - expectRecord: [{ record: emergencySet, element: north, call: drivers }]
  - release: guard
  - expect: { guard: { uplink: free, emergency: true } }
  - press: { by: guard, priority: emergency }
  - expectNoRecord: [{ record: emergencySet }, { record: emergencyReset }]
  - resetEmergency: guard
  - expectRecord: [{ record: emergencyReset, element: north, call: drivers }]

  # A dispatcher on hold has not left, until it hangs up.
  - hold: clerk
  - expectNoRecord: [{ record: dispatcherLeft }, { record: dispatcherJoined }]
  - hangUp: clerk
  - expectRecord: [{ record: dispatcherLeft, call: drivers, dispatcher: clerk }]
  - release: guard
  - expectRecord: [{ record: callReleased, call: drivers, cause: timerExpiry }]

  # One that has not answered has neither joined nor left.
  - loseRadio: inspector
  - call: { by: driver3, group: 299 }
  - expectRecord:
      - { record: callSetUp, element: north, call: alarm, imsi: driver3, dispatcher: none }
      - { record: dispatcherJoined, call: alarm, dispatcher: controller }
  - expect: { driver3: talking }
  - dtmf: { by: controller, digits: "#9" }
  - expectRecord:
      - { record: dispatcherTerminated, call: alarm, dispatcher: controller }
      - { record: dispatcherLeft, call: alarm, dispatcher: controller }
      - { record: callReleased, call: alarm, cause: normalClearing }
  - expectNoRecord: [{ record: dispatcherLeft, dispatcher: inspector }]

  # A turn that is over before its talker has named itself was a turn all the same.
  - call: { by: driver1, group: 200 }
  - expectRecord: [{ record: callSetUp, call: drivers, imsi: driver1, dispatcher: none }]
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver2: { uplink: free }, guard: { uplink: free } }
  - delay: { between: [north, north-1], by: 200ms }
  - press: driver2
  - expectFlow: [north -> north-1 UPLINK_REQUEST_ACKNOWLEDGE]
  - press: { by: guard, priority: emergency }
  - expectRecord: [{ record: talker, element: north, call: drivers, imsi: driver2, cell: n2, talkerPriority: none }]
