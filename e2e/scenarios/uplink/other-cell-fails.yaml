name: "Figure 6g: another cell fails, stops notifying, and is not cleared a second time"
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { notification: 200ms } } }
covers: [UP-11]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: { uplink: busy } }

  - failCell: n2
  - expectFlow: [north-1 -> north CLEAR_REQUEST cause=equipmentFailure cell=n2, north -> north-1 CLEAR_COMMAND cell=n2]
  - expect: { driver1: talking, guard: idle, drivers: { cells: [n1, n3, s1, s2, s3, w1] } }
  - restoreCell: n1 # It has not failed. This step only opens a new window on the flow.
  - expectNo: [north-1 -> n2 NOTIFICATION_NCH, any -> any UPLINK_FREE]
  - end: driver1
  - expect: { drivers: { status: none, cells: [] } }
  - expectNo: [north -> north-1 CLEAR_COMMAND cell=n2]
    for: 100ms
