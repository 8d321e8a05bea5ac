# 4.2.2.1: a mobile assumes talker priorities until it hears an UPLINK_BUSY without one, and then asks only as a normal talker.
name: A mobile that has learnt that the network has no talker priorities remembers that
topology: ../../topologies/one-msc.yaml
override: { network: { talkerPriorities: false, timers: { t1: 30s } } }
only: virtual
covers: [PRI-7]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { dave: { uplink: free }, ben: { uplink: free } }
  - press: dave
  - expect: { dave: talking, ben: { uplink: busy, talkerPriority: none } }
  - press: { by: ben, priority: emergency }
  - { expect: { ben: &denied { state: listening, cause: busy } }, within: 0s }
  - expectNo: &silence [any -> any CHANNEL_REQUEST, any -> any UPLINK_ACCESS, any -> any UPLINK_RELEASE]
  - move: { by: ben, to: next }
  - press: { by: ben, priority: privileged }
  - { expect: { ben: *denied }, within: 0s }
  - expectNo: *silence
  - release: dave
  - expect: { ben: { uplink: free } }
  - press: { by: ben, priority: privileged }
  - expectFlow: [ben -> home UPLINK_ACCESS talkerPriority=none]
  - expect: { ben: { state: talking, talkerPriority: none } }
  - press: { by: ben, priority: emergency }
  - expectNo: *silence
  - expect: { ben: { state: talking, cause: busy, emergency: false } }
  - release: ben
  - expect: { anna: { uplink: free } }
  - press: { by: anna, priority: privileged, force: true }
  - expectFlow: [anna -> home UPLINK_ACCESS talkerPriority=privileged]
