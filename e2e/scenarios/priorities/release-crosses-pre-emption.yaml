name: The old talker's release in one relay crosses its pre-emption from another
topology: ../../topologies/three-msc.yaml
covers: [PRI-1, UP-6]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver1: { uplink: free }, driver3: { uplink: free }, supervisor: { uplink: free } }

  - press: driver3
  - expect: { driver3: talking, supervisor: { uplink: busy }, driver1: { uplink: busy } }
  - delay: { between: [north, south], by: 500ms }
  - press: { by: supervisor, priority: privileged }
  - expect: { supervisor: talking, driver3: talking }
  - release: driver3
  - expect: { supervisor: talking, driver1: { uplink: busy } }
    within: 0s
    for: 1000ms
  - expect: { driver3: { talkerPriority: privileged } }
