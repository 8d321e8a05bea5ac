# 11.3.7, proto/a-interface.proto. Each part goes with the scenario that it names.
name: A BSS and its mobiles pass over orders that name nothing of theirs
topology: ../../topologies/one-msc.yaml
override: { network: { radio: gsm, timers: { radioLoss: 2s } } }
only: virtual
protobufOnly: A BSSMAP order needs the SCCP connection of its call or mobile and a cell of the BSS, and TERMINATION never names a call.
covers: [UP-1]
steps:
  # at-a-bss: orders for calls and connections that the BSS does not have.
  - together:
      - inject: msc -> home CLEAR_COMMAND call=drivers instance=5
      - inject: msc -> home CLEAR_COMMAND call=drivers instance=5 cell=here
      - inject: msc -> home CLEAR_COMMAND
      - inject: msc -> home ASSIGNMENT_REQUEST connection=5 call=drivers caller
      - inject: msc -> home LOCATION_UPDATING_ACCEPT connection=999
  - expectFlow: [&done home -> msc CLEAR_COMPLETE, *done, *done]
  - { expectNoRecord: [{ record: dropped, element: home }], for: 50ms }
  - { expectNo: [home -> any LOCATION_UPDATING_ACCEPT], for: 0s }
  - together:
      - inject: msc -> home VGCS_TERMIN call=drivers
      - inject: msc -> home UPLINK_RELEASE_COMMAND call=drivers instance=5
  - expectRecord: [&unexpected { record: dropped, element: home, reason: unexpected }, *unexpected]

  # at-a-bss: a message that only a BSS sends, and the clearing of another life of the call.
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, ben: { uplink: busy } }
  - inject: msc -> home VGCS_ASSIGNMENT_RESULT call=drivers instance=last
  - expectRecord: [*unexpected]
  - inject: msc -> home CLEAR_COMMAND call=drivers instance=5
  - { expect: { anna: talking, ben: listening }, for: 200ms }
  - end: anna
  - expect: { drivers: none, anna: idle }

  # cells/notification-blocks: the refusal of another BSS's cell does not take the time that a channel would.
  - inject: msc -> home VGCS_SETUP call=yard groupId=300 priority=1 onDemand
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=yard cell=yonder immediate
  - { expectFlow: [home -> msc VGCS_ASSIGNMENT_FAILURE cell=yonder], within: 15ms }
  - inject: msc -> home CLEAR_COMMAND call=yard cause=callControl

  # mobiles/assignments-for-others: a "user busy" that names no call leaves none to wait for, so a press fails at once.
  # The mobile has read the NCH through by then.
  - wait: 2s
  - delay: { between: [msc, away], by: 200ms }
  - call: { by: guard, group: 299 }
  - expectFlow: [guard -> away CM_SERVICE_REQUEST]
  - inject: away -> guard TERMINATION connection=last cause=userBusy channel=dedicated
  - expect: { guard: { state: idle, cause: busy } }
  - press: guard
  - { expect: { guard: { state: idle, cause: noSuchCall } }, within: 0s }

  # cells/requests-with-frame-timing: a mobile that waits for its handover cannot report yet, and is not given up for that.
  - deafen: { who: msc, to: home }
  - inject: visitor -> home HANDOVER_ACCESS connection=8 fromCell=yonder area=msc
  - expectFlow: [home -> msc HANDOVER_REQUEST connection=8]
  - { expectNo: [home -> msc CLEAR_REQUEST], for: 3300ms }
