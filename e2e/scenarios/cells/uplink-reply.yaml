# 4.2.2.1: a cell asks for listeners only while nobody talks, and releases its channel only if nobody replies.
name: A channel on demand stays while a listener replies or somebody talks, and its room goes to a call that was refused
topology: ../../topologies/one-msc.yaml
override:
  network: { timers: { uplinkReply: 400ms } }
  mscs: { msc: { bss: { home: { cells: [here, { name: next, capacity: 1 }] } } } }
  groupCalls: { drivers: { channels: onDemand } }
covers: [NOT-8, NOT-7]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, ben: { uplink: busy }, cleo: { uplink: busy } }
  - call: { by: foreman, group: 300 }
  - expect: { foreman: talking, yard: { cells: [here, yonder] } }
  - leave: cleo
  - expectNo: [any -> any UPLINK_FREE call=drivers, home -> next CHANNEL_RELEASE]
    for: 900ms

  - together: [release: dave, release: foreman]
  - expectFlow: [home -> next UPLINK_FREE replyRequest, home -> next CHANNEL_RELEASE cause=noListeners groupChannel]
  - expect: { yard: { cells: [here, next, yonder] }, drivers: { cells: [here, yonder] } }
  - expectFlow: [&ask home -> here UPLINK_FREE call=drivers replyRequest, *ask, *ask, *ask]
  - wait: 1100ms
  - expectNo:
      - home -> here CHANNEL_RELEASE
      - any -> any UPLINK_FREE call=yard replyRequest
      - any -> any VGCS_UPLINK_GRANT
      - any -> any CLEAR_REQUEST
    for: 100ms
