name: A request is withdrawn when its mobile leaves the area, and follows it to another cell of the area
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [UP-6, NOT-2]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, supervisor: { uplink: busy } }
  - delay: { between: [mobiles, west-1], by: 100ms }
  - press: { by: supervisor, priority: privileged }
  - wait: 50ms
  - move: { by: supervisor, to: w2 }
  - expect: { supervisor: { state: idle, cause: noSuchCall }, driver1: talking }
    within: 100ms
    for: 2s
  - expectNo: [west-1 -> west UPLINK_REQUEST]

  # The MSC has this request already, and is told that it is over.
  - delay: { between: [south, south-1], by: 100ms }
  - press: { by: foreman, priority: privileged }
  - expectFlow: [south-1 -> south UPLINK_REQUEST]
  - move: { by: foreman, to: s3 }
  - expectFlow: [south-1 -> south UPLINK_RELEASE_INDICATION cause=callControl]
  - expect: { foreman: { state: talking, cell: s3, talkerPriority: privileged } }
    for: 1s
