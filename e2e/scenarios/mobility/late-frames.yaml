name: A former talker's late frames do not keep the uplink busy
topology: ../../topologies/three-msc.yaml
covers: [UP-6]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver3: { uplink: free } }

  - press: driver3
  - expect: { driver3: talking, foreman: { uplink: busy } }
  - speak: { by: driver3, for: 2s }
  - delay: { between: [mobiles, south-1], by: 250ms }
  - press: { by: supervisor, priority: privileged }
  - expect: { supervisor: talking }
  - release: supervisor
  - expect: { driver1: { uplink: free }, foreman: { uplink: free }, driver3: { state: listening, cause: preempted } }
    for: 400ms
