name: Entitled dispatchers set up and join a call by any form of its number, and others are refused
topology: ../../topologies/control-room.yaml
covers: [DIS-2, DIS-5]
steps:
  # Standing in the list of those who are called gives no right to call.
  - together:
      - dial: { by: controller, to: alarm }
      - dial: { by: inspector, to: alarm }
      - dial: { by: visitor, to: 50 10001200 }
      - dial: { by: clerk, to: 50 10001555 }
  - expect:
      controller: { state: idle, cause: notAuthorized }
      inspector: { state: idle, cause: notAuthorized }
      visitor: { state: idle, cause: notAuthorized }
      clerk: { state: idle, cause: noSuchCall }
      alarm: none
      drivers: none

  - dial: { by: inspector, to: +49 1835 50 10001200 }
  - expect:
      inspector: { state: connected, call: drivers, cause: none }
      driver1: { state: listening, uplink: free }
      driver3: { state: listening, uplink: free }
  - expectFlow:
      - inspector -> west-1 CC_SETUP
      - west -> north IAM
      - north -> north-gcr VGCS_ATR_REQ dispatcher=4918351000903
      - south -> north SEND_GROUP_CALL_END_SIGNAL
      - north -> west ANM
      - west-1 -> inspector CC_CONNECT
  - press: driver1
  - expectFlow: [north-1 -> driver1 SET_PARAMETER downlinkAttached=true]
  - hangUp: inspector
  - expect: { inspector: idle, drivers: ongoing, driver1: { state: talking, muted: true } }

  - dial: { by: controller, to: 1835 50 10001200 }
  - expect: { controller: { state: connected, call: drivers }, driver1: { state: talking, muted: false } }
  - expectNo: [north -> any PREPARE_GROUP_CALL]
    for: 100ms
