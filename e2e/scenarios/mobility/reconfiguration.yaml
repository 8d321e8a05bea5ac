name: A channel is reconfigured at a starting time, and loses neither talker nor listener
topology: ../../topologies/three-msc.yaml
covers: [NOT-9]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver4: { uplink: free }, supervisor: { uplink: free } }

  - press: driver4
  - expect: { driver4: { state: talking, rate: full } }
  - reconfigure: { cell: w1, call: drivers, rate: half, after: 300ms }
  - expect: { driver4: talking, supervisor: listening }
    within: 0s
    for: 600ms
  - expectFlow: [west-1 -> w1 VGCS_RECONFIGURE rate=half startingTime=300]
  - expect: { supervisor: { rate: half }, driver1: { rate: full } }
  - release: driver4
  - expect: { supervisor: { uplink: free }, driver1: { uplink: free } }
