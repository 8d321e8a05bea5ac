# 4.2.6: a mobile asks for nothing on the group channel until it has registered. It holds its user's request for 5 s.
name: A press and a reset wait for a location update, and fail if that takes too long
topology: ../../topologies/two-areas.yaml
override:
  network: { timers: { linkLoss: 60s }, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  subscribers: { ben: { cell: here, groups: { 200: [emergencyReset] } } }
only: virtual
covers: [NOT-2, PRI-9, UP-5]
steps:
  - call: { by: dave, group: 200 }
  - press: { by: dave, priority: emergency }
  - expect: { dave: { state: talking, emergency: true }, ben: { emergency: true } }
  - release: dave
  - expect: { anna: { uplink: free } }
  - cut: [neighbour, neighbour-vlr]
  - together: [move: { by: anna, to: border }, move: { by: ben, to: border }]
  - wait: 500ms
  - together: [press: anna, resetEmergency: ben]
  - { expect: { anna: { state: requesting, cause: none }, ben: { cause: none, emergency: true } }, within: 0s, for: 4900ms }
  - { expect: { anna: &failed { state: listening, cause: congestion }, ben: *failed }, within: 200ms }
  - expectNo: [any -> abroad UPLINK_ACCESS]

  # Each cuts short the pause after the failed update.
  - together: [press: anna, resetEmergency: ben]
  - { expectFlow: [anna -> abroad LOCATION_UPDATING_REQUEST, ben -> abroad LOCATION_UPDATING_REQUEST], within: 10ms }
  - expectNo: [any -> abroad UPLINK_ACCESS]
  - heal: [neighbour, neighbour-vlr]
  - expect: { anna: { state: talking, cell: border }, ben: { emergency: false }, dave: { emergency: false } }
    within: 4s
  - expect: { anna: { state: talking, cause: none }, ben: { state: listening, cause: none } }
    for: 6s
