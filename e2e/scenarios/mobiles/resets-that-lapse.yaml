# 4.2.2.1: a reset is meant for the emergency mode that its user saw, in the call that it was in.
name: A held reset is dropped when its user leaves, telephones, loses contact or declares an emergency
topology: ../../topologies/two-areas.yaml
override:
  network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  subscribers:
    ben: &member { cell: here, groups: { 200: [emergency, emergencyReset] } }
    cleo: *member
    emil: *member
only: virtual
covers: [PRI-9]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { dave: { uplink: free } }
  - press: { by: dave, priority: emergency }
  - expect: { dave: talking, anna: { emergency: true } }
  - release: dave
  - expect: { anna: { uplink: free } }
  - delay: { between: [neighbour, neighbour-vlr], by: 200ms }
  - together: [move: { by: anna, to: border }, move: { by: ben, to: border }, move: { by: cleo, to: border }, move: { by: emil, to: border }]
  - together: [resetEmergency: anna, resetEmergency: ben, resetEmergency: cleo, resetEmergency: emil, resetEmergency: emil]
  - together:
      - leave: anna
      - join: { by: anna, call: drivers }
      - dial: { by: ben, to: friend }
      - hangUp: ben
      - loseRadio: cleo
      - regainRadio: cleo
      - press: { by: emil, priority: emergency }
  - { expectNo: [any -> any EMERGENCY_RESET_INDICATION], for: 5500ms }
  - expect: { anna: &back { state: listening, emergency: true, cause: none }, ben: *back, cleo: *back, emil: { state: talking, cause: none } }

  # A talker's reset waits for its handover, and a second one takes the place of the first.
  - delay: { between: [msc, msc-vlr], by: 200ms }
  - together: [move: { by: emil, to: here }, resetEmergency: emil, resetEmergency: emil]
  - expectFlow: [home -> emil PHYSICAL_INFORMATION, emil -> home PRIORITY_UPLINK_REQUEST emergencyReset]
  - { expect: { emil: { state: talking, emergency: false, talkerPriority: normal, cause: none } }, for: 5500ms }
  - { expectNo: [emil -> any PRIORITY_UPLINK_REQUEST], beyond: 1, for: 1ms }

  # Without emergency mode there is nothing to reset, so a text goes on.
  - together: [sms: { by: anna, to: friend, text: Calm }, resetEmergency: anna]
  - { expect: { anna: dedicated }, within: 0s }
  - expect: { anna: { state: listening, report: accepted, cause: none } }
  - { expectNo: [anna -> any CHANNEL_REQUEST], beyond: 1 }
