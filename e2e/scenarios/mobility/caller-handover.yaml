name: A caller that moves during set-up keeps its dedicated channel in another relay, and ends the call there
topology: ../../topologies/three-msc.yaml
covers: [NOT-14, CALL-9]
steps:
  - delay: { between: [north, south], by: 50ms }
  - call: { by: driver3, group: 200 }
  - expectFlow: [south -> north IAM]
  - move: { by: driver3, to: w1 }
  - expectFlow: [west-1 -> driver3 PHYSICAL_INFORMATION, west-1 -> west ASSIGNMENT_COMPLETE]
  - expect: { driver3: { state: talking, channel: dedicated, registered: true } }
  - expectNo: [any -> any UPLINK_FREE]
    for: 200ms
  - end: driver3
  - expect: { drivers: { status: none, cells: [] }, driver3: idle }
