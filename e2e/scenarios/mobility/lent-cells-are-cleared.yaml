# TS 23.009: the MSC where a call began keeps control, and each MSC clears the channels that the mobile has left.
name: A telephone call is cleared leg by leg as it passes through another MSC's cells and comes back
topology: ../../topologies/two-areas.yaml
override:
  mscs: { neighbour: { bss: { far: { cells: [remote] } } } }
  dispatchers: { rover: { number: +49 1835 1000900, cell: here } }
  groupCalls: { yard: { dispatchers: { mayOriginate: [rover, controller] } } }
only: virtual
covers: [DIS-2, DIS-8]
steps:
  - together: [dial: { by: rover, to: yard }, dial: { by: controller, to: yard }]
  - expect: { rover: connected, controller: connected }
  - move: { by: rover, to: border }
  - expectFlow: [neighbour -> msc HANDOVER_REQUEST, msc -> neighbour HANDOVER_ACKNOWLEDGE cipher, neighbour -> abroad HANDOVER_ACKNOWLEDGE]
  - expectFlow: [home -> msc CLEAR_REQUEST cause=leftArea, msc -> home CLEAR_COMMAND connection cause=callControl]
  - together: [speak: { by: rover, for: 500ms }, speak: { by: controller, for: 500ms }]
  - expect: { rover: { hears: [controller] }, controller: { hears: [rover] } }

  # The lending MSC clears its own old channel.
  - move: { by: rover, to: remote }
  - expectFlow: [abroad -> neighbour CLEAR_REQUEST cause=leftArea, neighbour -> abroad CLEAR_COMMAND connection cause=callControl]
  - expectNo: [neighbour -> msc CLEAR_REQUEST, neighbour -> far CLEAR_COMMAND, neighbour -> msc CLEAR_COMPLETE]
  - expect: { rover: { state: connected, hears: [] }, controller: { hears: [] } }
  - together: [speak: { by: rover, for: 500ms }, speak: { by: controller, for: 500ms }]
  - expect: { rover: { hears: [controller] }, controller: { hears: [rover] } }

  # Each channel is cleared again when the mobile leaves it a second time.
  - move: { by: rover, to: border }
  - expectFlow: [neighbour -> far CLEAR_COMMAND connection]
  - wait: 200ms
  - move: { by: rover, to: here }
  - expectFlow: [neighbour -> msc CLEAR_REQUEST cause=leftArea, msc -> neighbour CLEAR_COMMAND, neighbour -> abroad CLEAR_COMMAND connection]
  - expect: { rover: { state: connected, hears: [] }, controller: { hears: [] } }
  - together: [speak: { by: rover, for: 500ms }, speak: { by: controller, for: 500ms }]
  - expect: { rover: { hears: [controller] }, controller: { hears: [rover] } }
  - move: { by: rover, to: border }
  - expectFlow: [msc -> home CLEAR_COMMAND connection]
  - wait: 200ms
  - move: { by: rover, to: yonder }
  - expectFlow: [msc -> neighbour CLEAR_COMMAND, neighbour -> abroad CLEAR_COMMAND connection]
  - wait: 200ms

  # The lending MSC has forgotten the connection.
  - kill: abroad
  - expectNo: [neighbour -> msc CLEAR_REQUEST]
  - move: { by: rover, to: remote }
  - expectFlow: [neighbour -> far HANDOVER_ACKNOWLEDGE]
  - wait: 200ms
  - loseRadio: rover
  - expectFlow:
      - neighbour -> msc CLEAR_REQUEST cause=radioInterfaceFailure
      - msc -> neighbour CLEAR_COMMAND cause=radioInterfaceFailure
      - neighbour -> far CLEAR_COMMAND cause=radioInterfaceFailure
  - { expectNo: [neighbour -> far CLEAR_COMMAND], beyond: 1 }
