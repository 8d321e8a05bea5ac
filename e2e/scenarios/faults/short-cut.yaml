name: A cut shorter than linkLoss, and packet loss, lose no message
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { linkLoss: 5s } } }
covers: [UP-2]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver3: { uplink: free } }

  - loss: { between: [north, west], share: 20% }
  - cut: [north, south]
  - press: driver3
  - wait: 400ms
  - heal: [north, south]
  - expect: { driver3: talking, driver1: { uplink: busy }, driver4: { uplink: busy } }
    within: 5s
