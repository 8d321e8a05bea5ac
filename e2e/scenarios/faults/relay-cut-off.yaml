name: A lost link drops the relay at the anchor, and clears the call at the relay
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { linkLoss: 1s } } }
covers: [CALL-12]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver3: { uplink: free } }

  - press: driver3
  - expect: { driver3: talking, driver1: { uplink: busy } }
  - cut: [north, south]
  - expect: { driver1: { uplink: free }, driver3: { state: idle, cause: released }, drivers: { cells: [n1, n2, n3, w1] } }
  - expectFlow: [south -> south-gcr VGCS_TERMIN]
  - heal: [north, south]
  - expect: { driver3: idle }
    within: 0s
    for: 500ms
