name: Listed dispatchers are called with the call's number and the caller's information, and released with the call
topology: ../../topologies/control-room.yaml
covers: [DIS-1, DIS-5, DIS-9, CALL-10, SEC-3]
steps:
  - call: { by: driver3, group: 299, info: Rockfall at km 12 }
  - expect:
      driver3: talking
      controller: { state: connected, call: alarm, info: Rockfall at km 12 }
      stationmaster: { state: connected, call: alarm, info: Rockfall at km 12 }
      signaller: { state: connected, call: alarm, info: Rockfall at km 12 }
      inspector: { state: connected, call: alarm, info: Rockfall at km 12 }
      clerk: idle
  - expectFlow: [north -> controller IAM calling=4918355010001299, controller -> north ANM]
  - expectFlow:
      - north -> hlr SEND_ROUTING_INFO
      - north -> west IAM calling=4918355010001299 imsi=inspector
      - west -> west-1 PAGING
      - inspector -> west-1 PAGING_RESPONSE
      - west-1 -> inspector CIPHERING_MODE_COMMAND
      - west-1 -> inspector CC_SETUP calling=4918355010001299
      - west -> north ANM

  # A dispatcher who was called is not talking.
  - release: driver3
  - expect: { driver1: { state: listening, uplink: free }, driver3: { state: listening, uplink: free } }
  - press: driver3
  - expectFlow: [south-1 -> driver3 SET_PARAMETER downlinkAttached=false]
  - expect: { driver3: { state: talking, muted: true } }

  - end: driver3
  - expect:
      alarm: none
      controller: { state: idle, call: none, info: none }
      stationmaster: idle
      signaller: idle
      inspector: idle
  - expectFlow: [north -> west REL, west -> west-1 RELEASE, west -> west-1 CLEAR_COMMAND]

  - call: { by: driver1, group: 299, immediate: true, info: 000000004711 }
  - expect: { controller: { state: connected, info: 000000004711 }, inspector: { info: 000000004711 } }
