name: With access on the group channel, a talker leaves that channel though the VLR is silent
topology: ../../topologies/three-msc.yaml
override:
  network: { priorityAccess: groupChannel }
only: virtual
covers: [PRI-3]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: listening }
  - release: driver1
  - expect: { guard: { uplink: free } }
  - wait: 2s
  - cut: [ north, north-vlr ]
  - press: guard
  - expect: { guard: talking }
  - expect: { guard: { channel: dedicated } }
    within: 1s
