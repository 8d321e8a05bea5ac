name: A BSS restart leaves nothing at the MSC, which addresses no talker who has gone, and brings the BSS back
topology: ../../topologies/three-msc.yaml
covers: [CALL-12]
steps:
  - call: { by: driver2, group: 200 }
  - expect: { driver2: talking, driver1: { uplink: busy } }

  - kill: north-2
  - start: north-2
  - expect: { driver1: { uplink: free }, driver2: { state: listening, uplink: free }, drivers: { cells: [n1, n2, n3, s1, s2, s3, w1] } }
    within: 5s
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected }
  - expectNo: [any -> any SET_PARAMETER]
    for: 200ms
  - press: driver2
  - expect: { driver2: talking }
  - end: driver2
  - expect: { drivers: { status: none, cells: [] } }
