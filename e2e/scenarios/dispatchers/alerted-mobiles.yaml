name: CONNECT waits for mobile dispatchers, in the anchor's area and under an MSC outside the call
topology: ../../topologies/control-room.yaml
covers: [DIS-1]
steps:
  - delay: { between: [north, west], by: 150ms }
  - call: { by: driver1, group: 299 }
  - expectFlow: [inspector -> west-1 ALERTING, west -> north ACM, north -> north-1 CONNECT]
  - expectFlow: [north-1 -> north ALERTING, north -> north-1 CONNECT]
  - expectFlow: [south -> north ACM, north -> north-1 CONNECT]
