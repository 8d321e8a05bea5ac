# 7.2 ii, 11.3.7.1: with access on the group channel, a priority request is a burst that is repeated until it is answered.
name: With frame timing, requests on the group channel are identified once, and a refusal ends one
topology: ../../topologies/one-msc.yaml
override:
  network: { radio: gsm, priorityAccess: groupChannel, timers: { t1: 300ms }, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
only: virtual
covers: [PRI-3]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { dave: { uplink: free }, anna: listening, ben: listening, cleo: listening }
  - press: dave
  - expect: { dave: { state: talking, channel: dedicated }, anna: { talkerPriority: normal }, ben: { talkerPriority: normal } }
  # The network is slow, so the requester sees the lower priority repeated, and asks again each time.
  - delay: { between: [msc, home], by: 400ms }
  - press: { by: anna, priority: privileged }
  - expectFlow: [anna -> home UPLINK_ACCESS talkerPriority=privileged, home -> here VGCS_UPLINK_GRANT identifyOnly, anna -> home TALKER_INDICATION]
  - { expectNo: [anna -> home TALKER_INDICATION], beyond: 1, for: 500ms }
  - expect: { anna: talking, dave: { state: listening, cause: preempted } }
  - expectNo: [anna -> home CHANNEL_REQUEST]
  - expectFlow: [anna -> home TALKER_INDICATION, anna -> home UPLINK_ACCESS]
  - heal: [msc, home]
  - wait: 1s
  - press: { by: ben, priority: emergency }
  - expect: { ben: talking, cleo: { emergency: true } }
  - resetEmergency: cleo
  - expect: { cleo: { state: listening, emergency: false, cause: none } }
  - { expectNo: [cleo -> home TALKER_INDICATION], beyond: 1, for: 1s }
  - press: { by: cleo, priority: emergency }
  - expect: { cleo: talking, anna: { emergency: true } }
  # A refusal ends the request at once.
  - together: [release: cleo, press: { by: visitor, priority: emergency, force: true }]
  - expect: { visitor: { state: idle, cause: notAuthorized }, anna: { uplink: free, emergency: true } }
