# NOT-14 is not specified. docs/service.md, "Changing cell": the new BSS asks its MSC, and the talker keeps its old channel until it is accepted.
name: A talker from another BSS is accepted, refused, or loses its new cell on the way
topology: ../../topologies/scripted-bss.yaml
only: virtual
covers: [NOT-14]
steps:
  - deafen: { who: msc, to: home }
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=next rate=full]
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=normal
  - expectFlow: [home -> here UPLINK_BUSY]
  - inject: m-1 -> home HANDOVER_ACCESS call=yard connection=50 fromCell=far identity.tmsi=1
  - expectFlow: [home -> m-1 HANDOVER_FAILURE connection=50 cause=leftArea]
  - { expectNo: [home -> msc HANDOVER_REQUEST, home -> msc UPLINK_REQUEST], for: 50ms }

  # A handover neither waits behind a request nor holds one back, and no other holder ends it.
  - inject: m-2 -> home PRIORITY_UPLINK_REQUEST call=works connection=2 access=12 identity.tmsi=2 talkerPriority=privileged
  - inject: msc -> home PREPARE_HANDOVER connection=51 cell=here fromCell=far area=msc imsi=m-1 call=works talkerPriority=privileged
  - wait: 20ms
  - inject: m-1 -> home HANDOVER_ACCESS call=works connection=51 fromCell=far identity.tmsi=1 talkerPriority=privileged reference=last
  - expectFlow: [home -> msc UPLINK_REQUEST turn=51 handover identity.tmsi=1 talkerPriority=privileged cell=here]
  - inject: m-2 -> home UPLINK_RELEASE group=works access=12 cause=normalClearing
  - inject: m-3 -> home PRIORITY_UPLINK_REQUEST call=works connection=3 access=13 identity.tmsi=3 talkerPriority=privileged
  - expectFlow: [home -> msc UPLINK_REQUEST identity.tmsi=3]
  - inject: msc -> home PREPARE_HANDOVER connection=52 cell=here fromCell=far area=msc imsi=m-4 call=works
  - wait: 20ms
  - inject: m-4 -> home HANDOVER_ACCESS call=works connection=52 fromCell=far identity.tmsi=4 reference=last
  - expectFlow: [home -> msc UPLINK_REQUEST turn=52 talkerPriority=normal]
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works turn=9 talkerPriority=privileged
  - expectFlow: [home -> m-3 UPLINK_RELEASE cause=userBusy]
  - { expectNo: [any -> any HANDOVER_FAILURE], for: 50ms }
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works turn=52 cause=callControl
  - expectFlow: [home -> m-4 HANDOVER_FAILURE connection=52 cause=userBusy]
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=51 talkerPriority=privileged
  - expectFlow:
      - home -> m-1 PHYSICAL_INFORMATION connection=51 dedicated=false groupChannel.channel
      - home -> msc UPLINK_REQUEST_CONFIRM turn=51 identity.tmsi=1 dedicated=false
  - { expectNo: [home -> here VGCS_UPLINK_GRANT, home -> m-1 NOTIFICATION_FACCH], for: 50ms }

  # Only the talker can move its link, and within the BSS it moves at once.
  - inject: n-1 -> home HANDOVER_ACCESS call=works connection=51 fromCell=here identity.tmsi=9
  - expectRecord: [{ record: dropped, element: home, reason: strangeHandover }]
  - { expectNo: [home -> msc HANDOVER_PERFORMED, home -> msc UPLINK_REQUEST], for: 50ms }
  - inject: m-1 -> home HANDOVER_ACCESS call=works cell=next connection=51 fromCell=here identity.tmsi=1
  - expectFlow: [home -> msc HANDOVER_PERFORMED connection=51 cell=next, home -> m-1 PHYSICAL_INFORMATION cell=next]
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - inject: msc -> home IDENTITY_REQUEST connection=51
  - expectFlow: [home -> m-1 IDENTITY_REQUEST group=works cell=next sacch=false]
  - { expectNo: [home -> m-1 PHYSICAL_INFORMATION], for: 50ms }
  - inject: m-1 -> home RP_DATA connection=51 shortMessage.id=s-1 shortMessage.tpdu=01000d91948153010000f2000002c834
  - wait: 30ms
  - inject: msc -> home RP_ACK connection=51 id=s-1
  - expectFlow: [home -> m-1 RP_ACK group=works sacch]
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl
  - expectFlow: [home -> here UPLINK_FREE]

  # A talker on a dedicated channel waits for the MSC's first message, which says where it is to be.
  - inject: msc -> home PREPARE_HANDOVER connection=55 cell=here fromCell=far area=msc imsi=m-5 call=works dedicated
  - wait: 20ms
  - inject: m-5 -> home HANDOVER_ACCESS call=works connection=55 fromCell=far identity.tmsi=5 dedicated reference=last
  - wait: 30ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=55 talkerPriority=normal
  - expectFlow: [home -> msc UPLINK_REQUEST_CONFIRM turn=55 dedicated]
  - { expectNo: [home -> m-5 PHYSICAL_INFORMATION], for: 50ms }
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=55 dedicated
  - expectFlow: [home -> m-5 PHYSICAL_INFORMATION dedicated challenge=none]
  - { expectNo: [home -> m-5 ASSIGNMENT_COMMAND], for: 50ms }
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works turn=55 talkerPriority=normal
  - { expectNo: [home -> m-5 UPLINK_RELEASE, home -> m-5 CHANNEL_RELEASE], for: 50ms }
  - inject: msc -> home IDENTITY_REQUEST connection=55
  - { expectNo: [home -> m-5 IDENTITY_REQUEST], for: 50ms }
  - inject: msc -> home PREPARE_HANDOVER connection=56 cell=here fromCell=far area=msc imsi=m-2 call=works dedicated
  - wait: 20ms
  - inject: m-2 -> home HANDOVER_ACCESS call=works connection=56 fromCell=far identity.tmsi=2 dedicated reference=last
  - wait: 30ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=56 talkerPriority=normal
  - wait: 30ms
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=56
  - expectFlow: [home -> m-2 PHYSICAL_INFORMATION connection=56 dedicated=false]
  - inject: msc -> home PREPARE_HANDOVER connection=57 cell=here fromCell=far area=msc imsi=m-6 call=works dedicated
  - wait: 20ms
  - inject: m-6 -> home HANDOVER_ACCESS call=works connection=57 fromCell=far identity.tmsi=6 dedicated reference=last
  - wait: 30ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=57 talkerPriority=normal
  - wait: 30ms
  - inject: msc -> home IDENTITY_REQUEST connection=57
  - expectFlow: [home -> m-6 PHYSICAL_INFORMATION dedicated=false, home -> m-6 IDENTITY_REQUEST group=works]

  # While it waits, the talker is not on the group channel, and is told on the common one that it will not come.
  - inject: msc -> home PREPARE_HANDOVER connection=58 cell=here fromCell=far area=msc imsi=m-7 call=works dedicated
  - wait: 20ms
  - inject: m-7 -> home HANDOVER_ACCESS call=works connection=58 fromCell=far identity.tmsi=7 dedicated reference=last
  - wait: 30ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=58 talkerPriority=normal
  - wait: 30ms
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl
  - expectFlow: [home -> m-7 HANDOVER_FAILURE connection=58 cause=callControl]
  - inject: msc -> home PREPARE_HANDOVER connection=59 cell=here fromCell=far area=msc imsi=m-3 call=works dedicated
  - wait: 20ms
  - inject: m-3 -> home HANDOVER_ACCESS call=works connection=59 fromCell=far identity.tmsi=3 dedicated reference=last
  - wait: 30ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=59 talkerPriority=normal
  - wait: 30ms
  - inject: msc -> home CLEAR_COMMAND connection=59 cause=congestion
  - expectFlow: [home -> m-3 HANDOVER_FAILURE connection=59 cause=congestion]
  - inject: msc -> home PREPARE_HANDOVER connection=60 cell=next fromCell=far area=msc imsi=n-1 call=works dedicated
  - wait: 20ms
  - inject: n-1 -> home HANDOVER_ACCESS call=works connection=60 fromCell=far identity.tmsi=8 dedicated reference=last
  - wait: 30ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=60 talkerPriority=normal
  - wait: 20ms
  - inject: msc -> home PREPARE_HANDOVER connection=61 cell=next fromCell=far area=msc imsi=n-2 call=works
  - wait: 20ms
  - inject: n-2 -> home HANDOVER_ACCESS call=works connection=61 fromCell=far identity.tmsi=9 reference=last
  - inject: msc -> home PREPARE_HANDOVER connection=62 cell=here fromCell=far area=msc imsi=m-8 call=works
  - wait: 20ms
  - inject: m-8 -> home HANDOVER_ACCESS call=works connection=62 fromCell=far identity.tmsi=10 reference=last
  - wait: 30ms
  - inject: msc -> home CLEAR_COMMAND call=works cell=next cause=callControl
  - expectFlow:
      - home -> n-1 HANDOVER_FAILURE connection=60 cause=noSuchCall
      - home -> n-2 HANDOVER_FAILURE connection=61 cause=noSuchCall
  - { expectNo: [home -> m-8 HANDOVER_FAILURE, home -> msc UPLINK_RELEASE_INDICATION], for: 50ms }
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=61 talkerPriority=normal
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION turn=61 cause=callControl]
  - inject: m-8 -> home UPLINK_RELEASE call=works turn=62 cause=normalClearing
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION turn=62]
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=works]
