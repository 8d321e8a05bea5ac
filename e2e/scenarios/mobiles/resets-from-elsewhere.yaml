# 4.2.2.1: a reset changes no talker. A mobile that is not on the group channel goes there for it, and comes back.
name: A talker on a dedicated channel resets by way of the group channel, and a reset goes before a text
topology: ../../topologies/one-msc.yaml
override:
  network: { talkerChannel: dedicated, timers: { t1: 500ms }, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  groupCalls: { drivers: { ciphered: true } }
  subscribers: { anna: { receivers: 1 } }
only: virtual
covers: [PRI-9]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { anna: { uplink: free } }
  - press: { by: anna, priority: emergency }
  - expect: { anna: { state: talking, channel: dedicated, emergency: true, muted: false }, ben: { emergency: true } }
  - resetEmergency: anna
  - expect: { anna: { state: talking, channel: dedicated, emergency: false, talkerPriority: normal }, ben: { emergency: false } }
  - expectNo: [anna -> home UPLINK_RELEASE]
  - together: [speak: { by: anna, for: 300ms }, speak: { by: controller, for: 300ms }]
  - expect: { anna: { hears: [controller] }, ben: { hears: [anna, controller] } }
  - wait: 1s

  - press: { by: dave, priority: emergency }
  - expect: { dave: talking, ben: { emergency: true, talkerPriority: emergency } }
  - wait: 1s
  - together: [resetEmergency: ben, sms: { by: ben, to: friend, text: Over }]
  - expectFlow: [ben -> home PRIORITY_UPLINK_REQUEST emergencyReset, ben -> home CM_SERVICE_REQUEST]
  - expect: { ben: { state: listening, emergency: false, report: accepted } }

  # The call ends under a forced reset, which is not made in the next one.
  - delay: { between: [mobiles, home], by: 200ms }
  - dtmf: { by: controller, digits: "#9" }
  - expectFlow: [msc -> home CLEAR_COMMAND]
  - resetEmergency: { by: ben, force: true }
  - expect: { drivers: none, ben: { state: idle, cause: none }, dave: idle }
  - heal: [mobiles, home]
  - wait: 500ms
  - call: { by: dave, group: 200 }
  - expect: { ben: listening }
  - expectNo: [ben -> home CHANNEL_REQUEST, ben -> home UPLINK_ACCESS]
