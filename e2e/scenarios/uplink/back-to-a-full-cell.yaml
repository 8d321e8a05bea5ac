# 7.2: a talker can return from its dedicated channel only to a cell that has the group channel.
name: A talker that is sent back to the group channel in a cell without one loses the uplink
topology: ../../topologies/one-msc.yaml
override: { groupCalls: { drivers: { cells: [next, yonder], originateFrom: [here] } } }
only: virtual
covers: [UP-12]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: { state: talking, channel: dedicated }, cleo: { uplink: busy } }
  - dial: { by: visitor, to: anna }
  - expect: { anna: { paged: call } }
  - assign: { by: anna, channel: group }
  - expectFlow:
      - home -> anna UPLINK_RELEASE cause=noRadioResourceAvailable
      - home -> anna CHANNEL_RELEASE cause=noRadioResourceAvailable
      - home -> msc UPLINK_RELEASE_INDICATION cause=noRadioResourceAvailable
  - expect: { anna: { state: idle, cause: congestion }, cleo: { uplink: free } }
  - hangUp: visitor
