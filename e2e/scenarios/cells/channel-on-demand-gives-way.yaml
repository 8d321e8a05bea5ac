# 4.2.2.1, 42.068 4 h: a call on demand that loses its channel to a higher call is still notified, and gets a channel again when there is room.
name: A pre-empted call on demand stays notified, unless its talker was in that cell
topology: ../../topologies/one-msc.yaml
override:
  network: { timers: { notification: 300ms } }
  mscs: { msc: { bss: { home: { cells: [{ name: here, capacity: 1 }, { name: next, capacity: 1 }] } } } }
  groupCalls: { drivers: { channels: onDemand } }
covers: [NOT-7, NOT-4]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, ben: { uplink: busy }, cleo: { uplink: busy } }
  - release: dave
  - expect: { cleo: { uplink: free } }
  - press: cleo
  - expectFlow: [home -> msc UPLINK_REQUEST_CONFIRM]

  - call: { by: guard, group: 299 }
  - expectFlow:
      - home -> here CHANNEL_RELEASE call=drivers cause=preemption groupChannel groupChannel.channel=none
      - home -> here NOTIFICATION_NCH call=drivers
      - home -> msc UPLINK_RELEASE_INDICATION cell=next cause=preemption
  - expect:
      guard: talking
      ben: { state: idle, notified: [drivers], cause: none }
      cleo: { state: idle, notified: [], cause: preempted }
      dave: { uplink: free }
  - expectNo: [home -> msc CLEAR_REQUEST]
    for: 1ms
  - end: guard
  - expect: { ben: { state: listening, uplink: free }, cleo: { state: listening, uplink: free } }
