name: A talker goes through three cells, two BSSs and two MSCs, and the uplink is never free
topology: ../../topologies/three-msc.yaml
covers: [NOT-14]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect:
      driver1: { uplink: free }
      driver2: { uplink: free }
      driver3: { uplink: free }
      driver4: { uplink: free }
      driver5: { uplink: free }

  - press: driver3
  - expect: { driver3: talking, driver1: { uplink: busy }, driver4: { uplink: busy }, driver5: { uplink: busy } }
  - move: { by: driver3, to: s2 }
  - expectFlow: [south-1 -> south HANDOVER_PERFORMED cell=s2]
  - expectNo: [any -> any UPLINK_FREE]
    for: 100ms
  - move: { by: driver3, to: s3 }
  - expectFlow: [south-2 -> south UPLINK_REQUEST handover, south-2 -> driver3 PHYSICAL_INFORMATION]
  - expectNo: [any -> any UPLINK_FREE]
    for: 100ms
  - move: { by: driver3, to: n1 }
  - expectFlow: [north-1 -> north UPLINK_REQUEST handover, north-1 -> driver3 PHYSICAL_INFORMATION]
  - expectNo: [any -> any UPLINK_FREE]
    for: 1.3s
  - expect: { driver3: { state: talking, cell: n1 }, driver5: { uplink: busy, talkerInfo: Train 815 } }
  - release: driver3
  - expect: { driver5: { uplink: free }, driver4: { uplink: free } }
