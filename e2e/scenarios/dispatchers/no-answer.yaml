name: Dispatchers who do not answer hold nothing up, and one who comes back is still called
topology: ../../topologies/control-room.yaml
covers: [DIS-1, CALL-10]
steps:
  - cut: [north, controller]
  - loseRadio: inspector
  - loseRadio: signaller
  - call: { by: driver1, group: 299 }
  - expect: { driver1: talking, driver3: listening, stationmaster: connected, controller: idle, inspector: idle }
    within: 1500ms
  - regainRadio: inspector
  - expect: { inspector: { state: connected, call: alarm } }
    within: 5s
  - end: driver1
  - expect: { alarm: none, inspector: idle }
  - expectFlow: [north -> south REL]
  - regainRadio: signaller
  - expectNo: [any -> signaller CC_SETUP]
    for: 1200ms
