name: Unreachable dispatchers hold CONNECT back for one second
topology: ../../topologies/control-room.yaml
covers: [DIS-1]
steps:
  - together: [cut: [north, controller], loseRadio: inspector]
  - call: { by: driver1, group: 299 }
  - expectNo: [north -> north-1 CONNECT]
    for: 700ms
  - expect: { driver1: talking, driver3: listening }
    within: 800ms
