# 11.3.1.3 table 1 and c: a talker on a dedicated channel learns of a telephone call from paging on its own FACCH, since it is on no other channel.
name: A talker on a dedicated channel is paged on that channel
topology: ../../topologies/three-msc.yaml
covers: [NOT-5]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: { state: talking, channel: dedicated } }
  - dial: { by: visitor, to: driver1 }
  - expect: { driver1: { paged: call } }
  - expectFlow: [north-1 -> driver1 NOTIFICATION_FACCH paging]
