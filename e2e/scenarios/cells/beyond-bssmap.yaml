# proto/a-interface.proto, 11.3.1.3 c, docs/service.md, "Changing cell". Each part goes with the scenario that it names.
name: A BSS follows the groups, lives, turns and connections that the protobuf messages name
topology: ../../topologies/scripted-bss.yaml
override:
  network: { timers: { t1: 2s, tbb: 500ms, ttv: 300ms } }
  groupCalls: { alarm: { ciphered: true } }
  subscribers:
    shunter: { cell: here, groups: [300] }
    cleo: { cell: next, groups: [200] }
    ben: { cell: here, groups: [200] }
    visitor: { cell: here }
    caller: { cell: far, groups: [299] }
only: virtual
protobufOnly: BSSMAP names no subscriber's groups, no life of a call and no turn, and has no handover that begins in the new cell.
covers: [NOT-5, NOT-14, UP-12, SEC-6]
steps:
  # paging-into-calls: PAGING lists the subscriber's groups, so the paging stays out of the other calls.
  - call: { by: shunter, group: 300 }
  - expect: { shunter: { state: talking, channel: dedicated } }
  - call: { by: cleo, group: 200 }
  - expect: { cleo: { state: talking, channel: dedicated }, ben: listening }
  - dial: { by: visitor, to: ben }
  - expectFlow: [home -> here NOTIFICATION_FACCH group=drivers paging.imsi=ben]
  - expectNo: [any -> any NOTIFICATION_FACCH group=yard paging, home -> shunter NOTIFICATION_FACCH paging]
    for: 100ms
  - together: [hangUp: visitor, end: shunter, end: cleo]
  - expect: { yard: none, drivers: none, visitor: idle, shunter: idle, cleo: idle }

  # life-of-a-token: a seizure by the turn that holds the uplink already leaves a higher request on show.
  - call: { by: caller, group: 299 }
  - expect: { caller: talking }
  - release: caller
  - expectFlow: [home -> here UPLINK_FREE, away -> far UPLINK_FREE]
  - deafen: { who: msc, to: home }
  - &seized { inject: msc -> home UPLINK_SEIZED_COMMAND call=alarm instance=last turn=9 talkerPriority=normal }
  - expectFlow: [home -> here UPLINK_BUSY token]
  - inject: m-2 -> home PRIORITY_UPLINK_REQUEST call=alarm connection=2 access=2 identity.tmsi=2 talkerPriority=privileged token=last
  - expectFlow: [home -> here UPLINK_BUSY talkerPriority=privileged token access=2]
  - *seized
  - { expectNo: [home -> here UPLINK_BUSY], for: 50ms }
  - inject: msc -> home CLEAR_COMMAND call=alarm cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=alarm]

  # channels-as-ordered: another BSS's cell, another life of the call, and a message that only a BSS sends.
  - inject: msc -> home VGCS_SETUP call=works instance=7 groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works instance=7 cell=here immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT instance=7]
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works instance=7 cell=far immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_FAILURE cell=far cause=equipmentFailure]
  - together:
      - inject: msc -> home UPLINK_RELEASE_COMMAND call=works instance=8 cause=callControl
      - inject: msc -> home CLEAR_COMMAND call=works instance=8 cause=callControl
  - { expectNo: [home -> here UPLINK_FREE, home -> here CHANNEL_RELEASE], for: 50ms }
  - inject: msc -> home UPLINK_REQUEST call=works instance=7
  - expectRecord: [&unexpected { record: dropped, element: home, reason: unexpected }]

  # talker-arrives: a talker has been to another BSS, and is back before the seized command. The new request takes the
  # place of the old turn.
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works instance=7 cell=next immediate
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works instance=7 turn=51 talkerPriority=normal
  - expectFlow: [home -> next UPLINK_BUSY]
  - inject: m-1 -> home HANDOVER_ACCESS call=works cell=next connection=51 fromCell=far identity.tmsi=1
  - expectFlow: [home -> msc UPLINK_REQUEST turn=51 handover]
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works instance=7 turn=51 talkerPriority=normal
  - expectFlow: [home -> m-1 PHYSICAL_INFORMATION cell=next]
  - inject: m-1 -> home HANDOVER_ACCESS call=works cell=here connection=51 fromCell=far identity.tmsi=1
  - expectFlow: [home -> msc UPLINK_REQUEST turn=51 handover cell=here]
  - { expectNo: [home -> msc HANDOVER_PERFORMED], for: 50ms }
  - inject: msc -> home IDENTITY_REQUEST connection=51
  - { expectNo: [home -> m-1 IDENTITY_REQUEST], for: 50ms }
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works instance=7 turn=51 talkerPriority=normal
  - expectFlow: [home -> m-1 PHYSICAL_INFORMATION cell=here]
  - { expectNo: [home -> m-1 UPLINK_RELEASE], for: 50ms }
  - inject: msc -> home CLEAR_COMMAND connection=51 cause=authenticationFailure
  - expectFlow: [home -> m-1 UPLINK_RELEASE turn=51 cause=authenticationFailure, home -> msc CLEAR_COMPLETE connection=51]
  - expectNo:
      - home -> msc UPLINK_RELEASE_INDICATION
      - home -> m-1 HANDOVER_FAILURE
      - home -> m-1 CHANNEL_RELEASE
      - home -> here UPLINK_FREE
    for: 50ms

  # dedicated-talkers-link: orders for a connection that has gone or never was, and for a call that the BSS does not have.
  - inject: m-2 -> home CM_SERVICE_REQUEST connection=2 identity.tmsi=2
  - wait: 20ms
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=2 dedicated caller
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works instance=7 turn=9 talkerPriority=privileged
  - inject: msc -> home CLEAR_COMMAND connection=2 cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE connection=2]
  - inject: msc -> home CLEAR_COMMAND connection=2 cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE connection=2]
  - { expectNo: [home -> here UPLINK_BUSY, home -> m-2 CHANNEL_RELEASE], for: 50ms }
  - together:
      - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=8 dedicated caller
      - inject: msc -> home ASSIGNMENT_REQUEST call=yard connection=8 caller
  - expectFlow: [home -> here UPLINK_BUSY turn=8]
  - inject: m-7 -> home CM_SERVICE_REQUEST connection=10 identity.tmsi=7
  - wait: 20ms
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=10 dedicated caller
  - inject: msc -> home ASSIGNMENT_REQUEST call=yard connection=10 dedicated
  - inject: msc -> home ASSIGNMENT_REQUEST call=yard connection=10
  - expectFlow: [home -> m-7 CHANNEL_RELEASE cause=noRadioResourceAvailable]
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=works]

  # links-and-their-owners: orders for a call that is not there are wrong, but its clearing is only late.
  - inject: msc -> home UPLINK_FREE
  - expectRecord: [*unexpected]
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=normal
  - expectRecord: [*unexpected]
  - together:
      - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
      - inject: msc -> home CLEAR_COMMAND call=works cell=here cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=works cell=none, home -> msc CLEAR_COMPLETE call=works cell=here]
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }

  # links-and-their-owners: a mobile's return waits until the MSC has cleared its former link.
  - inject: m-1 -> home CM_SERVICE_REQUEST connection=1 identity.tmsi=1
  - inject: m-2 -> home CM_SERVICE_REQUEST connection=2 identity.tmsi=2
  - inject: n-1 -> home PAGING_RESPONSE connection=3 identity.tmsi=3
  - inject: m-1 -> home DISCONNECT connection=1 cause=leftArea
  - expectFlow: [home -> msc CLEAR_REQUEST connection=1 cause=leftArea]
  - inject: m-1 -> home HANDOVER_ACCESS connection=1 fromCell=here area=msc
  - { expectNo: [home -> msc HANDOVER_REQUEST, home -> msc HANDOVER_PERFORMED], for: 50ms }
  - inject: msc -> home CLEAR_COMMAND connection=1 cause=callControl
  - expectFlow: [home -> msc HANDOVER_REQUEST connection=1 cell=here area=msc]
  - { expectNo: [home -> m-1 CHANNEL_RELEASE, home -> m-1 PHYSICAL_INFORMATION], for: 50ms }

  # A high call is notified to a link that is arriving only when it is up.
  - inject: m-2 -> home DISCONNECT connection=2 cause=normalClearing
  - wait: 20ms
  - inject: msc -> home VGCS_SETUP call=alarm groupId=299 priority=5
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=alarm cell=here immediate
  - { expectNo: [home -> m-1 NOTIFICATION_FACCH, home -> m-2 NOTIFICATION_FACCH], for: 50ms }
  - inject: msc -> home IDENTITY_REQUEST connection=1
  - { expectNo: [home -> m-1 PHYSICAL_INFORMATION], for: 50ms }
  - inject: msc -> home HANDOVER_ACKNOWLEDGE connection=1
  - expectFlow:
      - home -> m-1 PHYSICAL_INFORMATION dedicated groupChannel=none
      - home -> m-1 NOTIFICATION_FACCH call=alarm ciphered=false
    within: 30ms
  - together:
      - inject: msc -> home HANDOVER_ACKNOWLEDGE connection=1
      - inject: msc -> home IDENTITY_REQUEST connection=1
      - inject: m-1 -> home IDENTITY_RESPONSE connection=1 imsi=m-1
  - { expectNo: [home -> m-1 PHYSICAL_INFORMATION, home -> m-1 NOTIFICATION_FACCH], for: 50ms }
  - inject: msc -> home CLEAR_COMMAND call=alarm cause=callControl

  # A mobile that gives its return up gets no handover, and one that the MSC refuses is told so.
  - wait: 20ms
  - inject: m-2 -> home HANDOVER_ACCESS connection=2 fromCell=far area=msc
  - inject: m-2 -> home DISCONNECT connection=2 cause=normalClearing
  - wait: 20ms
  - inject: msc -> home CLEAR_COMMAND connection=2 cause=callControl
  - expectFlow: [home -> m-2 CHANNEL_RELEASE connection=2 call=none]
  - { expectNo: [home -> msc HANDOVER_REQUEST], for: 50ms }
  - inject: m-2 -> home HANDOVER_ACCESS connection=2 fromCell=far area=msc
  - expectFlow: [home -> msc HANDOVER_REQUEST connection=2]
  - inject: msc -> home CLEAR_COMMAND connection=2 cause=congestion
  - expectFlow: [home -> m-2 HANDOVER_FAILURE connection=2 cause=congestion]
  - inject: m-2 -> home IDENTITY_RESPONSE connection=2 imsi=m-2
  - { expectNo: [home -> msc IDENTITY_RESPONSE], for: 50ms }
  - inject: n-1 -> home HANDOVER_ACCESS connection=3 fromCell=far area=msc
  - expectFlow: [home -> msc HANDOVER_REQUEST connection=3]
  - inject: n-1 -> home DISCONNECT connection=3 cause=normalClearing
  - expectFlow: [home -> msc CLEAR_REQUEST connection=3]
