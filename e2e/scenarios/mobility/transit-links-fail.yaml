# The excerpts have no flow for it. As in TS 23.009, the MSC where a call began keeps control, and another lends its cell.
name: An MSC that lends a cell to a telephone call clears the one side when it loses the other
topology: ../../topologies/control-room.yaml
only: virtual
covers: [DIS-2, CALL-12]
steps:
  - together: [dial: { by: signaller, to: drivers }, dial: { by: stationmaster, to: drivers }]
  - expect: { signaller: connected, stationmaster: connected }
  - together: [move: { by: signaller, to: w1 }, move: { by: stationmaster, to: w1 }]
  - expectFlow: [south -> west HANDOVER_ACKNOWLEDGE, west -> west-1 HANDOVER_ACKNOWLEDGE]
  - expectFlow: [north -> west HANDOVER_ACKNOWLEDGE]
  - wait: 200ms

  - cut: [south, west]
  - expectFlow: [west -> west-1 CLEAR_COMMAND cause=networkFailure]
  - expectFlow: [south -> north REL cause=networkFailure]
  - expect: { signaller: idle, stationmaster: connected }
    for: 500ms
  - dtmf: { by: stationmaster, digits: "1*" }
  - expect: { stationmaster: { grantTone: true } }

  - kill: west-1
  - expectFlow: [west -> north CLEAR_REQUEST cause=networkFailure, north -> west CLEAR_COMMAND cause=networkFailure]
  - { expectNo: [west -> any CLEAR_REQUEST], beyond: 1 }
  - start: west-1

  # Without a link to the MSC in control, the handover is refused.
  - move: { by: signaller, to: s1 }
  - expect: { signaller: idle }
  - wait: 1s
  - dial: { by: signaller, to: drivers }
  - expect: { signaller: connected }
  - heal: [south, west]
  - wait: 1s
  - delay: { between: [mobiles, west-1], by: 5s }
  - move: { by: signaller, to: w1 }
  - expectFlow: [signaller -> west-1 HANDOVER_ACCESS]
  - cut: [south, west]
  - { expectFlow: [west-1 -> west HANDOVER_REQUEST, west -> west-1 CLEAR_COMMAND cause=callControl], within: 6s }
  - expectNo: [west -> south HANDOVER_REQUEST]
  - heal: [mobiles, west-1]
