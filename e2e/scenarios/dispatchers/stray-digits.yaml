name: Unknown digits and half a sequence do nothing
topology: ../../topologies/control-room.yaml
covers: [DIS-3, DIS-6]
override:
  network:
    dtmf: { startTalking: "*11", stopTalking: "*00", terminate: "##A" }
    timers: { interDigit: 600ms }
steps:
  - dial: { by: stationmaster, to: drivers }
  - expect: { stationmaster: connected, driver1: { state: listening, uplink: free } }
  - press: driver1
  - expectFlow: [north-1 -> driver1 SET_PARAMETER downlinkAttached=true]
  - dtmf: { by: stationmaster, digits: "0*#9*05##" }
  # Nine digits take 1260 ms to key, and the inter-digit time follows.
  - expectNo: [any -> any SET_PARAMETER, any -> any RELEASE]
    for: 2200ms
  - dtmf: { by: stationmaster, digits: "A" }
  - expectNo: [any -> any RELEASE]
    for: 200ms
  - dtmf: { by: stationmaster, digits: "7**00" }
  - expect: { driver1: { state: talking, muted: true }, drivers: ongoing }
