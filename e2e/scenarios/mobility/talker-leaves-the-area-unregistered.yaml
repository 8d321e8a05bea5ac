name: A talker who leaves the area loses the uplink, also where it cannot register
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-2]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: listening }
  - kill: west-vlr
  - move: { by: driver1, to: w2 }
  - expect: { driver1: idle, driver3: { uplink: free } }
