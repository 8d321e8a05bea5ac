name: A crowd in two cells of one BSS gets one grant, and one request reaches the MSC
topology: ../../topologies/three-msc.yaml
override:
  subscribers: { crew: { count: 8, cells: [n1, n2], groups: { 200: [] } } }
covers: [UP-3]
steps:
  - call: { by: driver3, group: 200 }
  - expect: { driver3: talking }
  - release: driver3
  - expect: { crew-1: { uplink: free }, crew-2: { uplink: free } }

  - delay: { between: [mobiles, north-1], by: 50ms }
  - together: [press: crew-1, press: crew-3, press: crew-5, press: crew-7, press: crew-2, press: crew-4]
  - expectTalker: [crew-1, crew-2, crew-3, crew-4, crew-5, crew-7]
    for: 200ms
  - expectNo: [north -> north-1 UPLINK_REJECT_COMMAND]
    for: 100ms
