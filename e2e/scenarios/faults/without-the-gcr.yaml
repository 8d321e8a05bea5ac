# 11.4, 11.5: no call is set up or relayed without the GCR's answer.
name: An MSC without its GCR refuses callers, dispatchers, relays and anchors at once
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [CALL-5, CALL-6]
steps:
  - cut: [north, north-gcr]
  - call: { by: driver1, group: 200 }
  - expectFlow: [&refused north -> north-1 TERMINATION cause=networkFailure]
    within: 2200ms
  - expect: { driver1: idle }

  - together: [call: { by: driver1, group: 200 }, call: { by: driver3, group: 200 }, dial: { by: controller, to: drivers }]
  - expectFlow:
      - *refused
      - north -> north-1 CLEAR_COMMAND connection cause=callControl
    within: 200ms
  - expectFlow:
      - north -> south REL call=drivers cause=networkFailure
      - south -> south-1 TERMINATION call=drivers cause=networkFailure
      - south -> south-1 CLEAR_COMMAND connection
    within: 200ms
  - expectFlow: [north -> controller REL cause=networkFailure]
    within: 200ms
  - call: { by: driver4, group: 299 }
  - expectFlow: [north -> south PREPARE_GROUP_CALL_ACK cause=networkFailure]
    within: 200ms
  - expect: { driver4: talking, driver1: idle }
  - heal: [north, north-gcr]
  - expectFlow: [north -> north-gcr GCR_RESTORE ongoing=none]

  # The loss of another link fails no question.
  - delay: { between: [north, north-gcr], by: 1200ms }
  - delay: { between: [north, north-vlr], by: 800ms }
  - together: [call: { by: driver2, group: 200 }, kill: north-1]
  - expectFlow: [north -> north-gcr VGCS_ATR_REQ]
    within: 4s
  - kill: controller
  - expect: { driver2: { state: talking, call: drivers } }
    within: 6s
