name: With frame timing, CONNECT still waits until a paged dispatcher is alerted
topology: ../../topologies/control-room.yaml
override:
  groupCalls: { alarm: { dispatchers: { called: [inspector] } } }
  network: { radio: gsm }
covers: [DIS-1]
only: virtual
steps:
  - call: { by: driver1, group: 299 }
  - expectFlow: [west -> north ACM, north -> north-1 CONNECT]
    within: 5s
