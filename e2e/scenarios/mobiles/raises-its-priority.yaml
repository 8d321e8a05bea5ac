# 4.2.2.1, 42.068 4 p: a talker raises its priority by giving the uplink up and asking anew, and only with the right to.
name: A talker asks anew only for a priority that is higher than its own and that it may use
topology: ../../topologies/one-msc.yaml
override:
  network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  subscribers: { ben: { groups: { 200: [privileged] } }, anna: { receivers: 1 } }
only: virtual
covers: [PRI-5, PRI-8]
steps:
  - call: { by: ben, group: 200 }
  - expect: { ben: talking }
  - press: { by: ben, priority: emergency, force: true }
  - { expect: { ben: { state: talking, cause: notAuthorized } }, within: 0s }
  - expectNo: &stays [any -> home UPLINK_RELEASE]
  - press: { by: anna, priority: emergency }
  - expect: { anna: { state: talking, emergency: true, talkerPriority: emergency } }
  - press: { by: anna, priority: emergency }
  - { expect: { anna: { state: talking, cause: busy } }, within: 0s }
  - expectNo: *stays
  # After her reset she may declare a new emergency at once, but a lower priority is still no rise.
  - delay: { between: [msc, home], by: 100ms }
  - together: [resetEmergency: anna, press: { by: anna, priority: privileged }]
  - { expect: { anna: { state: talking, cause: busy } }, within: 0s }
  - expect: { anna: { state: talking, talkerPriority: normal, emergency: false } }
  - heal: [msc, home]
  - wait: 200ms
  - press: { by: anna, priority: privileged }
  - expectFlow: [anna -> home UPLINK_RELEASE, anna -> home UPLINK_ACCESS talkerPriority=privileged]
  - expect: { anna: { state: talking, talkerPriority: privileged, cause: none }, cleo: { talkerPriority: privileged } }
  - release: anna
  - expect: { cleo: { uplink: free } }

  # A press that is no higher leaves the request alone.
  - delay: { between: [mobiles, home], by: 50ms }
  - together: [press: { by: cleo, priority: privileged }, press: cleo, press: { by: cleo, priority: privileged }]
  - expect: { cleo: { state: talking, talkerPriority: privileged, cause: none } }
  - expectNo: *stays
  # A refused request to end the call leaves the turn as it was, so its loss is shown.
  - end: { by: cleo, force: true }
  - expect: { cleo: { state: talking, cause: notAuthorized } }
  - press: { by: dave, priority: emergency }
  - expect: { cleo: { state: listening, cause: preempted } }

  # A caller that takes back its release keeps its first turn, but not one that has left.
  - together: [call: { by: shunter, group: 300 }, release: shunter, press: shunter, call: { by: foreman, group: 400 }, leave: foreman, release: foreman]
  - { expect: { shunter: { state: talking, cause: none }, foreman: { notified: [works], call: yard } }, for: 300ms }
  - together: [call: { by: anna, group: 299 }, press: { by: anna, priority: privileged, force: true }, release: anna]
  - { expect: { anna: { state: listening, call: alarm, cause: none }, guard: { uplink: free } }, for: 300ms }
