# 11.3.4, 11.4: after a handover within a BSS the turn belongs to the new cell, and only that cell's failure ends it.
name: A dedicated talker's turn moves with it to another cell of the same BSS
topology: ../../topologies/one-msc.yaml
covers: [NOT-14]
steps:
  - call: { by: ben, group: 200 }
  - expectFlow: [home -> ben CONNECT channel=dedicated sacch=false]
  - expect: { ben: { state: talking, channel: dedicated }, cleo: { uplink: busy } }
  - move: { by: ben, to: next }
  - expect: { ben: { state: talking, cell: next } }
  - release: ben
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION call=drivers]
  - expectNo: [home -> msc UPLINK_RELEASE_INDICATION cell=here]
    for: 100ms
  - expect: { dave: { uplink: free } }
