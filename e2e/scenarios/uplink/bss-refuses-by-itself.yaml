# 4.2.2.1: the BSS sends a request to the MSC only if the uplink is free, or the request outranks the talker.
name: A BSS passes on no request that is not above the talker, however it comes
topology: ../../topologies/one-msc.yaml
covers: [UP-5, PRI-4, PRI-1]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, ben: { uplink: busy }, cleo: { uplink: busy } }
  - press: { by: ben, force: true }
  - expectFlow: [ben -> home UPLINK_ACCESS]
  - expectNo: [home -> any VGCS_UPLINK_GRANT, home -> msc UPLINK_REQUEST]
    for: 200ms
  - expect: { ben: { state: listening, cause: busy } }

  - press: { by: cleo, priority: emergency }
  - expect: { cleo: talking, ben: { talkerPriority: emergency }, anna: { talkerPriority: emergency } }
  - together: [press: { by: ben, priority: privileged, force: true }, press: { by: anna, priority: emergency, force: true }]
  - expectFlow: [ben -> home PRIORITY_UPLINK_REQUEST, anna -> home PRIORITY_UPLINK_REQUEST]
  - expectNo: [home -> any VGCS_UPLINK_GRANT, home -> msc UPLINK_REQUEST, home -> cleo UPLINK_RELEASE]
    for: 200ms
  - together: [release: anna, release: ben]
  - expect: { cleo: talking, anna: listening, ben: listening }
