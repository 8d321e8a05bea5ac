name: An emergency talker with one receiver is shown emergency mode, though it was on the RACH when that began
topology: ../../topologies/three-msc.yaml
override: { network: { talkerChannel: dedicated }, subscribers: { guard: { receivers: 1 } } }
only: virtual
covers: [PRI-8, PRI-6]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver2: { uplink: free }, guard: { uplink: free } }
  - delay: { between: [north, north-1], by: 100ms }
  - delay: { between: [mobiles, north-1], by: 50ms }
  - together: [press: driver2, press: { by: guard, priority: emergency }]
  - wait: 1s
  - expect: { guard: { state: talking, channel: dedicated, emergency: true, talkerPriority: emergency } }
