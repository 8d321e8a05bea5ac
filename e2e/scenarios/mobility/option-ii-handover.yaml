# 7.2 ii: where priority requests use the group channel's uplink, the talker keeps a dedicated channel at all times, so also across a handover.
name: With access on the group channel, a talker is never handed over onto it
topology: ../../topologies/three-msc.yaml
override: { network: { priorityAccess: groupChannel, radio: gsm } }
only: virtual
covers: [PRI-3, NOT-14]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: { state: talking, channel: dedicated } }
  - wait: 1s
  - move: { by: driver1, to: s1 }
  - expect: { driver1: { state: talking, channel: dedicated } }
    within: 0s
    for: 3s
