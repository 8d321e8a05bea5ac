name: Set-ups in three areas cross on slow links, and give one call
topology: ../../topologies/three-msc.yaml
covers: [CALL-4]
steps:
  - delay: { between: [north, south], by: 100ms }
  - delay: { between: [north, west], by: 100ms }
  - delay: { between: [north, north-gcr], by: 100ms }
  - together:
      - call: { by: driver1, group: 200 }
      - call: { by: driver2, group: 200 }
      - call: { by: driver3, group: 200 }
      - call: { by: driver4, group: 200 }
      - call: { by: driver5, group: 200 }
  - expectTalker: [driver1, driver2, driver3, driver4, driver5]
    for: 300ms
  - expect: { drivers: { status: ongoing, cells: [n1, n2, n3, s1, s2, s3, w1] } }
  - expectFlow: [west -> north IAM, north -> west REL cause=userBusy]
