name: A dispatcher unmutes and mutes a talker in the anchor's area (figure 5a)
topology: ../../topologies/control-room.yaml
covers: [DIS-4, DIS-6, DIS-7]
steps:
  - together: [dial: { by: controller, to: drivers }, dial: { by: stationmaster, to: drivers }]
  - expect: { controller: connected, stationmaster: connected, driver1: { state: listening, uplink: free } }
  - press: driver1
  - expectFlow: [north-1 -> driver1 SET_PARAMETER downlinkAttached=true]
  - together: [dtmf: { by: controller, digits: "0*" }, dtmf: { by: stationmaster, digits: "0*" }]
  - expectFlow: [north-1 -> driver1 SET_PARAMETER downlinkAttached=false]

  - dtmf: { by: controller, digits: "1*" }
  - expect:
      controller: { grantTone: true, hears: [] }
      stationmaster: { grantTone: false }
      driver1: { state: talking, muted: false }
  - expectFlow:
      - north -> north-1 SET_PARAMETER downlinkAttached=true
      - north-1 -> driver1 SET_PARAMETER downlinkAttached=true
  - expect: { controller: { grantTone: false } }

  # Notes 1 and 2: only the first to start and the last to stop change anything.
  - dtmf: { by: stationmaster, digits: "1*" }
  - expect: { stationmaster: { grantTone: true }, controller: { grantTone: false } }
  - expectNo: [any -> any SET_PARAMETER]
    for: 100ms
  - dtmf: { by: controller, digits: "0*" }
  - expectNo: [any -> any SET_PARAMETER]
    for: 600ms
  - dtmf: { by: stationmaster, digits: "0*" }
  - expectFlow:
      - stationmaster -> north-1 START_DTMF digit=0
      - stationmaster -> north-1 STOP_DTMF
      - north-1 -> north START_DTMF digit=*
      - north -> north-1 SET_PARAMETER downlinkAttached=false
      - north-1 -> driver1 SET_PARAMETER downlinkAttached=false
  - expect: { driver1: { state: talking, muted: true } }
  - expectNo: [any -> any FORWARD_GROUP_CALL_SIGNALLING stateAttributes]
    for: 100ms
