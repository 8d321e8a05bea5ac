name: A visited MSC turns a mobile dispatcher's DTMF messages into tones (figure 5c)
topology: ../../topologies/control-room.yaml
covers: [DIS-4, DIS-6, DIS-7]
steps:
  - dial: { by: inspector, to: drivers }
  - expect: { inspector: connected, driver1: { state: listening, uplink: free } }
  - press: driver1
  - expectFlow: [north-1 -> driver1 SET_PARAMETER downlinkAttached=true]

  - dtmf: { by: inspector, digits: "0*" }
  - expectFlow:
      - inspector -> west-1 START_DTMF digit=0
      - west-1 -> west START_DTMF digit=*
      - west-1 -> west STOP_DTMF
      - north -> north-1 SET_PARAMETER downlinkAttached=false
  - expect: { driver1: { muted: true } }
  - expectNo: [west -> north START_DTMF]
    for: 100ms

  # The tones take the place of speech while they last.
  - speak: { by: inspector, for: 1500ms }
  - dtmf: { by: inspector, digits: "1*" }
  - expect: { inspector: { grantTone: true }, driver1: { muted: false } }
  - expectFlow:
      - west-1 -> west START_DTMF digit=1
      - west-1 -> west START_DTMF digit=*
      - north -> north-1 SET_PARAMETER downlinkAttached=true
  - expect: { driver1: { hears: [inspector] }, driver3: { hears: [inspector] }, inspector: { hears: [] } }
