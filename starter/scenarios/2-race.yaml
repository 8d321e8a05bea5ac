# To try 200 message orders, run this in the lab's folder: npx vgcs run scenarios/2-race.yaml --on virtual --seeds 200
name: Three subscribers press at once over a slow link, and one of them talks
topology: ../topology.yaml
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, ben: { uplink: busy }, clara: { uplink: busy }, guard: { uplink: busy } }
  - release: anna
  - expect: { ben: { uplink: free }, clara: { uplink: free }, guard: { uplink: free } }

  - delay: { between: [city, coast], by: 50ms }
  - together:
      - press: ben
      - press: clara
      - press: guard
  - expectTalker: [ben, clara, guard]
    for: 500ms # it must stay so for this long
