name: With GSM timing and frame loss, bursts collide and are repeated until one talker is left
topology: ../../topologies/three-msc.yaml
override:
  network: { radio: gsm, frameLoss: 5% }
  subscribers: { crew: { count: 8, cells: [s1], groups: { 200: [] } } }
covers: [UP-3]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { crew-1: { uplink: free }, crew-8: { uplink: free } }

  - together: [press: crew-1, press: crew-2, press: crew-3, press: crew-4, press: crew-5, press: crew-6, press: crew-7, press: crew-8]
  - expectTalker: [crew-1, crew-2, crew-3, crew-4, crew-5, crew-6, crew-7, crew-8]
    within: 6s
    for: 300ms
