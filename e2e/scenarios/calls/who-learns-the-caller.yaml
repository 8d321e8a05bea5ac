# Figures 2 and 3: a relay learns the caller's IMSI after its own end signal, and after that of the caller's relay.
name: The caller's IMSI goes to each relay as soon as that relay and the caller's part are up
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [CALL-3, CALL-2]
steps:
  - together: [delay: { between: [north, north-2], by: 900ms }, delay: { between: [south, south-2], by: 400ms }]
  - call: { by: driver3, group: 200 }
  - expectFlow: [west -> north SEND_GROUP_CALL_END_SIGNAL]
  - { expectNo: [&imsi north -> west FORWARD_GROUP_CALL_SIGNALLING imsi=driver3], for: 300ms }
  - expectFlow: [south -> north SEND_GROUP_CALL_END_SIGNAL]
  - { expectFlow: [*imsi], within: 100ms }
  - { expectNo: [north -> south ANM], for: 100ms }
  - expect: { driver3: talking }
  - end: driver3
  - expect: { drivers: none, driver1: idle }
  - wait: 2s

  - call: { by: driver1, group: 200 }
  - expectFlow: [west -> north SEND_GROUP_CALL_END_SIGNAL]
  - { expectFlow: [north -> west FORWARD_GROUP_CALL_SIGNALLING imsi=driver1], within: 100ms }
  - { expectNo: [north -> south FORWARD_GROUP_CALL_SIGNALLING imsi], for: 300ms }
  - expect: { driver1: talking }
  - end: driver1
  - expect: { drivers: none, driver1: idle }
  - wait: 2s

  # A caller that is lost before CONNECT is sent nothing more.
  - call: { by: driver1, group: 200 }
  - expectFlow: [north -> north-1 ASSIGNMENT_REQUEST]
  - loseRadio: driver1
  - expectFlow: [north -> north-1 CLEAR_COMMAND connection]
  - { expectNo: [north -> north-1 CONNECT], for: 1500ms }
