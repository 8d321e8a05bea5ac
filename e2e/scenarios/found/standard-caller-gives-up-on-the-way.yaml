name: A caller gives up while its relay's circuit is on the way to the anchor
topology: ../../topologies/three-msc.yaml
override: { network: { aInterface: 3gpp } }
seed: 3910716782
only: virtual
steps:
  - call: { by: driver4, group: 200, immediate: true }
  - wait: 56ms
  - call: { by: driver4, group: 299 }
  - wait: 100ms
  - failCell: w1
  - restoreCell: w1
