# 4.2.2.1, fig. 4d: a BSS forwards one request at a time, and the highest of those that wait is the next.
name: Requests wait behind one that the MSC will refuse, and one that is withdrawn meanwhile is never made
topology: ../../topologies/one-msc.yaml
override:
  subscribers: { shunter: { groups: [200] }, emil: { cell: next, groups: { 200: [emergency] } } }
covers: [PRI-1, PRI-4, PRI-5, UP-6]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, shunter: { uplink: busy }, ben: { uplink: busy }, cleo: { uplink: busy }, emil: { uplink: busy } }
  - delay: { between: [msc, home], by: 700ms }
  - press: { by: shunter, priority: emergency, force: true }
  - expectFlow: [home -> msc UPLINK_REQUEST talkerPriority=emergency]
  - together: [press: { by: ben, priority: privileged }, press: { by: emil, priority: emergency }]
  - expectFlow: [home -> ben CHANNEL_RELEASE, home -> emil CHANNEL_RELEASE]
  - press: { by: anna, priority: emergency }
  - expectFlow: [home -> anna CHANNEL_RELEASE]
  - release: emil
  - expectFlow: [msc -> home UPLINK_REJECT_COMMAND, home -> shunter UPLINK_RELEASE cause=requestedOptionNotAuthorized]
  - expect: { anna: talking, ben: { state: listening, cause: busy }, emil: { state: listening, cause: none } }
    within: 5s
  - { expectNo: [home -> msc UPLINK_REQUEST], beyond: 1, for: 100ms }
  - { expectNo: [home -> msc UPLINK_RELEASE_INDICATION, home -> next VGCS_UPLINK_GRANT], for: 1ms }
