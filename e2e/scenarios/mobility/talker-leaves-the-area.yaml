name: The caller leaves the area while talking, and the call goes on
topology: ../../topologies/three-msc.yaml
covers: [NOT-2]
steps:
  - call: { by: driver4, group: 200 }
  - expect: { driver4: talking, driver1: { uplink: busy } }

  - move: { by: driver4, to: w2 }
  - expect: { driver4: { state: idle, notified: [] }, driver1: { state: listening, uplink: free }, drivers: ongoing }
