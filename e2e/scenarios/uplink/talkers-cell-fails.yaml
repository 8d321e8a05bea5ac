name: "Figure 6f: equipment fails in the talker's cell, which is cleared once and later brought back"
topology: ../../topologies/three-msc.yaml
covers: [UP-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver3: { uplink: free } }

  - press: driver3
  - expect: { driver3: talking, driver1: { uplink: busy } }
  - failCell: s1
  - expect: { driver3: idle, driver1: { uplink: free }, foreman: { uplink: free }, drivers: { cells: [n1, n2, n3, s2, s3, w1] } }
  - expectFlow:
      - south-1 -> south UPLINK_RELEASE_INDICATION cause=equipmentFailure
      - south -> south-1 CLEAR_COMMAND cell=s1
  - expectNo: [south-1 -> south CLEAR_REQUEST]
    for: 200ms
  - restoreCell: s1
  - expect: { driver3: { state: listening, uplink: free } }
