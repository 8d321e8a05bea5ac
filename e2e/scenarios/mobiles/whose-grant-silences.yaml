# 11.3.7.1: a mobile is silent for 1 s only if its burst has lost to another's request for the uplink.
name: The grant for a reset, and a grant that a request by the RACH loses to, do not silence a mobile
topology: ../../topologies/one-msc.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
only: virtual
covers: [UP-3]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { dave: { uplink: free } }
  - press: dave
  - expect: { dave: talking, anna: { uplink: busy }, ben: { uplink: busy } }
  - delay: { between: [msc, home], by: 100ms }
  - press: { by: ben, priority: emergency }
  - wait: 20ms
  - press: { by: anna, priority: privileged }
  - expect: { ben: talking, anna: { state: listening, cause: busy } }
  - heal: [msc, home]
  - wait: 120ms
  # A request that cannot win is not sent, so there is nothing to withdraw.
  - press: { by: cleo, priority: privileged }
  - { expectNo: [cleo -> home UPLINK_RELEASE, cleo -> home CHANNEL_REQUEST], for: 20ms }
  - release: ben
  - expect: { anna: { uplink: free } }
  - press: anna
  - { expect: { anna: talking }, within: 50ms }
  - release: anna
  - expect: { ben: { uplink: free, emergency: true }, anna: { uplink: free } }
  - wait: 1s

  - delay: { between: [mobiles, home], by: 50ms }
  - together: [resetEmergency: anna, press: ben]
  - expect: { ben: talking }
  - expectFlow: [anna -> home UPLINK_ACCESS emergencyReset, home -> here VGCS_UPLINK_GRANT identifyOnly, anna -> home TALKER_INDICATION]
  - { expectNo: [anna -> home UPLINK_RELEASE, anna -> home CHANNEL_REQUEST], for: 200ms }
  - together: [release: ben, press: ben]
  - { expectFlow: [ben -> home UPLINK_ACCESS], within: 10ms }
  - expect: { ben: { state: talking, emergency: false }, anna: { state: listening, cause: none } }
  - release: ben
  - expect: { ben: { uplink: free }, anna: { uplink: free } }
  - wait: 1s

  # The silence holds back no request of a higher priority.
  - press: anna
  - wait: 30ms
  - press: ben
  - expect: { anna: talking, ben: { state: listening, cause: busy } }
  - release: anna
  - expect: { ben: { uplink: free } }
  - press: ben
  - { expectNo: [ben -> home UPLINK_ACCESS], for: 100ms }
  - press: { by: ben, priority: privileged }
  - { expectFlow: [ben -> home UPLINK_ACCESS talkerPriority=privileged], within: 10ms }
  - { expect: { ben: talking }, for: 1s }
