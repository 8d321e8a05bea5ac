name: A mobile that sees another's grant is denied at UPLINK_BUSY, and silent for a second
topology: ../../topologies/three-msc.yaml
covers: [UP-3]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver4: { uplink: free }, supervisor: { uplink: free } }

  - delay: { between: [mobiles, west-1], by: 250ms }
  - press: driver4
  - wait: 50ms
  - press: supervisor
  - expect: { driver4: talking, supervisor: { state: listening, cause: busy } }
  - together: [heal: [mobiles, west-1], release: driver4]
  - expect: { supervisor: { uplink: free } }
  - press: supervisor
  - expectNo: [supervisor -> west-1 UPLINK_ACCESS]
    for: 200ms
  - expect: { supervisor: talking }
