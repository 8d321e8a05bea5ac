name: A crowd in two cells of one BSS gets one grant, and one request reaches the MSC
topology: ../../topologies/three-msc.yaml
override:
  subscribers: { crew: { count: 40, cells: [n1, n2], groups: { 200: [] } } }
covers: [UP-3]
steps:
  - call: { by: driver3, group: 200 }
  - expect: { driver3: talking }
  - release: driver3
  - expect: { crew-1: { uplink: free }, crew-2: { uplink: free } }

  - delay: { between: [mobiles, north-1], by: 50ms }
  - together: [press: crew-1, press: crew-3, press: crew-5, press: crew-7, press: crew-2, press: crew-4]
  - expect:
      crew-1: talking
      crew-3: { state: listening, cause: busy }
      crew-7: { state: listening, cause: busy }
      crew-2: { state: listening, cause: busy }
  - expectNo: [north-1 -> n2 VGCS_UPLINK_GRANT, north -> north-1 UPLINK_REJECT_COMMAND]
    for: 200ms

  # Having seen another's grant, it is silent for a second.
  - release: crew-1
  - expect: { crew-3: { uplink: free } }
  - press: crew-3
  - expect: { crew-3: talking }
