name: Channels come on demand, and a cell where nobody replies loses its channel and keeps notifying
topology: ../../topologies/three-msc.yaml
override:
  network: { timers: { uplinkReply: 400ms, notification: 300ms } }
  groupCalls: { alarm: { channels: onDemand } }
covers: [NOT-7, NOT-8]
steps:
  - call: { by: driver1, group: 299 }
  - expect: { driver1: talking, driver3: listening, alarm: { cells: [n1, n2, n3, s1, w1] } }
  - expectFlow:
      - south-1 -> south VGCS_ASSIGNMENT_RESULT cell=s1 rate=none
      - driver3 -> south-1 NOTIFICATION_RESPONSE
      - south-1 -> driver3 CHANNEL_RELEASE groupChannel.channel
  - release: driver1
  - move: { by: driver3, to: s2 }
  - expect: { driver3: listening, alarm: { cells: [n1, n2, n3, s2, w1] } }
  - expectFlow:
      - south-1 -> s1 UPLINK_FREE replyRequest
      - south-1 -> s1 CHANNEL_RELEASE cause=noListeners
      - south-1 -> s1 NOTIFICATION_NCH
  - expectFlow: [driver2 -> north-2 UPLINK_ACCESS reply]
