name: Mobiles in two cells of the real BSC press at once, and one of them talks
topology: topology.yaml
covers: [UP-3]
steps:
  - call: { by: nora, group: 200 }
  - expect: { nora: talking }
  - release: nora
  - expect: { sam: { uplink: free }, sue: { uplink: free } }
  - together: [press: sam, press: sue]
  - expectTalker: [sam, sue]
    for: 500ms
  - expect: { nora: { uplink: busy } }
