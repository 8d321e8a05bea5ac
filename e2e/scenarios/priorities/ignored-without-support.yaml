# 4.2.2.1: a network without talker priorities takes no request above normal.
name: Without talker priorities a BSS treats a priority burst as a normal one, and passes on no priority request
topology: ../../topologies/one-msc.yaml
override: { network: { talkerPriorities: false } }
covers: [PRI-7]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { cleo: { uplink: free } }
  - press: { by: cleo, priority: emergency, force: true }
  - expectFlow: [home -> msc UPLINK_REQUEST]
  - expect: { cleo: { state: talking, emergency: false }, ben: { uplink: busy, talkerPriority: none } }
  - expectNo: [home -> msc UPLINK_REQUEST talkerPriority=emergency, any -> any UPLINK_BUSY talkerPriority, home -> any VGCS_UPLINK_GRANT identifyOnly]
    for: 100ms

  # In another cell, a mobile that has heard no UPLINK_BUSY yet takes the network to have priorities.
  - move: { by: dave, to: here }
  - press: { by: dave, priority: emergency }
  - expectNo: [home -> msc UPLINK_REQUEST, home -> any VGCS_UPLINK_GRANT]
  - release: dave
  - expect: { cleo: talking, dave: listening }
