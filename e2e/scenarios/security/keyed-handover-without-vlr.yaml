name: A talker whose new channel is ciphered keeps its turn though the VLR cannot challenge it
topology: ../../topologies/three-msc.yaml
override:
  network: { priorityAccess: groupChannel, authenticateTalkers: everyTurn }
  groupCalls: { drivers: { ciphered: true } }
only: virtual
covers: [SEC-1, SEC-3]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: { state: talking, channel: dedicated }, driver3: listening }
  - kill: north-vlr
  - move: { by: driver1, to: n3 }
  - expect: { driver1: { state: talking, cell: n3, channel: dedicated } }
    for: 10s
