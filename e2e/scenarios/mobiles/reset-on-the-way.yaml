# 4.2.2.1, fig. 4e, 7e 3: a reset changes no talker and is sent once. It waits for whatever the mobile must do first.
name: A reset waits for a press, breaks a text off, and is not sent once emergency mode is over
topology: ../../topologies/one-msc.yaml
override:
  network: { timers: { t1: 1s }, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  groupCalls: { drivers: { ciphered: true } }
only: virtual
covers: [PRI-9, PRI-10, SEC-6, SEC-8]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { dave: { uplink: free } }
  - &declare { press: { by: dave, priority: emergency } }
  - &declared { expect: { dave: { state: talking, talkerPriority: emergency }, ben: { emergency: true, talkerPriority: emergency } } }
  # One of the two has a spent token, and then sees that it need not ask again.
  - together: [resetEmergency: ben, resetEmergency: cleo]
  - expect: { ben: &calm { state: listening, emergency: false, cause: none }, cleo: *calm }
  - { expectNo: [ben -> home PRIORITY_UPLINK_REQUEST, cleo -> home PRIORITY_UPLINK_REQUEST], beyond: 1, for: 3s }
  - expectNo: [ben -> home UPLINK_RELEASE, cleo -> home UPLINK_RELEASE]

  - *declare
  - *declared
  - delay: { between: [sms-gmsc, smsc], by: 900ms }
  - sms: { by: ben, to: friend, text: All clear }
  - expectFlow: [ben -> home RP_DATA]
  - resetEmergency: ben
  - { expect: { cleo: { emergency: false } }, within: 1500ms, since: action }
  - expectFlow: [ben -> home DISCONNECT, ben -> home PRIORITY_UPLINK_REQUEST emergencyReset]
  - { expect: { ben: { state: listening, report: accepted }, friend: { inbox: [All clear] } }, within: 10s }

  - *declare
  - *declared
  - release: dave
  - expect: { ben: { uplink: free } }
  - together: [press: { by: ben, priority: privileged }, resetEmergency: ben]
  - expectFlow: [home -> msc UPLINK_REQUEST talkerPriority=privileged, home -> msc EMERGENCY_RESET_INDICATION]
  - { expect: { ben: { state: talking, emergency: false }, dave: { emergency: false } }, for: 1s }

  # A reset that has not gone out follows its mobile into the next cell, and ends when the user leaves.
  - *declare
  - *declared
  - wait: 1s
  - together: [resetEmergency: ben, leave: ben]
  - { expectNo: [ben -> home PRIORITY_UPLINK_REQUEST], for: 2s }
  - together: [resetEmergency: cleo, move: { by: cleo, to: yonder }]
  - expectFlow: [cleo -> away PRIORITY_UPLINK_REQUEST emergencyReset]
  - { expectNo: [cleo -> any UPLINK_RELEASE], for: 1ms }
  - expect: { dave: { state: talking, emergency: false } }
