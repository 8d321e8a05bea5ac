# 4.2.2.1, 11.3.7.1, fig. 4: a BSS grants a normal request at once, and then follows whatever the MSC says, in whatever order.
name: An early grant is confirmed, withdrawn, outbid or refused
topology: ../../topologies/scripted-bss.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
only: virtual
covers: [UP-1, UP-3, UP-4, UP-6]
steps:
  - deafen: { who: msc, to: home }
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=next rate=full]
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl
  - expectFlow: [home -> here UPLINK_FREE]
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - inject: m-1 -> home UPLINK_ACCESS group=works access=11
  - expectFlow:
      - home -> here VGCS_UPLINK_GRANT access=11 identifyOnly=false
      - home -> here UPLINK_BUSY access=11 talkerPriority=normal emergency=false
  - expectFlow: [home -> next UPLINK_BUSY access=none, home -> msc UPLINK_REQUEST cell=here identity=none handover=false]
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - together: [inject: m-1 -> home UPLINK_ACCESS group=works access=11, inject: m-3 -> home UPLINK_ACCESS group=works access=12]
  - { expectNo: [home -> here VGCS_UPLINK_GRANT, home -> msc UPLINK_REQUEST, home -> here UPLINK_BUSY], for: 50ms }

  # Two mobiles took the grant for theirs. The first to name itself has the turn, and the other cannot end it.
  - inject: m-2 -> home TALKER_INDICATION group=works turn=last identity.tmsi=2
  - { expectNo: [home -> msc UPLINK_REQUEST_CONFIRM, home -> m-2 UPLINK_RELEASE], for: 50ms }
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - inject: m-1 -> home TALKER_INDICATION group=works turn=last identity.tmsi=1
  - expectFlow: [home -> m-1 UPLINK_RELEASE group=works cause=userBusy turn]
  - together:
      - inject: m-1 -> home UPLINK_RELEASE group=works turn=last cause=normalClearing
      - inject: m-2 -> home UPLINK_RELEASE group=works turn=5 access=11
      - inject: m-2 -> home UPLINK_RELEASE group=works access=12
  - { expectNo: [home -> msc UPLINK_RELEASE_INDICATION], for: 50ms }
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=last talkerPriority=normal
  - expectFlow: [home -> msc UPLINK_REQUEST_CONFIRM identity.tmsi=2 cell=here dedicated=false]
  - expectNo:
      - home -> here VGCS_UPLINK_GRANT
      - home -> here UPLINK_BUSY
      - home -> here NOTIFICATION_NCH
      - any -> any PHYSICAL_INFORMATION
    for: 50ms
  - inject: m-2 -> home TALKER_INDICATION group=works turn=last identity.tmsi=2
  - inject: m-3 -> home TALKER_INDICATION group=works turn=5 identity.tmsi=3
  - expectFlow: [home -> m-3 UPLINK_RELEASE turn=5 cause=userBusy]
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=last talkerPriority=normal
  - expectRecord: [{ record: dropped, element: home, reason: unaskedAcknowledgement }]
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works turn=last cause=callControl
  - expectRecord: [{ record: dropped, element: home, reason: unaskedRejection }]
  - { expectNo: [home -> m-2 UPLINK_RELEASE, home -> here UPLINK_FREE], for: 50ms }
  - inject: m-2 -> home UPLINK_RELEASE group=works access=11 cause=normalClearing
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION cause=callControl cell=here, home -> next UPLINK_FREE]

  # The turn is over before its acknowledgement. The MSC still learns who talked.
  - inject: m-4 -> home UPLINK_ACCESS group=works access=14
  - expectFlow: [home -> here VGCS_UPLINK_GRANT access=14]
  - inject: m-4 -> home TALKER_INDICATION group=works turn=last identity.tmsi=4
  - inject: m-4 -> home UPLINK_RELEASE group=works turn=last cause=normalClearing
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION, home -> here UPLINK_FREE]
  - wait: 20ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=last talkerPriority=normal emergency
  - expectFlow: [home -> msc UPLINK_REQUEST_CONFIRM identity.tmsi=4, home -> here UPLINK_FREE emergency]
  - { expectNo: [home -> msc UPLINK_RELEASE_INDICATION, home -> here UPLINK_BUSY], for: 50ms }
  - inject: msc -> home EMERGENCY_RESET_COMMAND call=works
  - expectFlow: [home -> here UPLINK_FREE emergency=false]

  # The turn is outbid, and acknowledged all the same: the uplink is free, and the MSC is told.
  - inject: m-5 -> home UPLINK_ACCESS group=works access=15
  - expectFlow: [home -> msc UPLINK_REQUEST]
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=normal
  - expectFlow: [home -> m-5 UPLINK_RELEASE access=15 cause=userBusy, home -> here UPLINK_BUSY access=none]
  - wait: 20ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=last talkerPriority=normal
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION cause=callControl cell=here, home -> here UPLINK_FREE]
  - { expectNo: [home -> msc UPLINK_REQUEST_CONFIRM], for: 50ms }

  # The turn is outbid and rejected. The loser hears that the uplink is busy after its release.
  - inject: m-6 -> home UPLINK_ACCESS group=works access=16
  - expectFlow: [home -> msc UPLINK_REQUEST]
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=privileged
  - expectFlow: [home -> m-6 UPLINK_RELEASE access=16 cause=preemption, home -> here UPLINK_BUSY talkerPriority=privileged]
  - wait: 20ms
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works turn=last cause=callControl
  - expectFlow: [home -> m-6 UPLINK_RELEASE access=16 cause=userBusy, home -> here UPLINK_BUSY talkerPriority=privileged]
  - { expectNo: [home -> msc UPLINK_RELEASE_INDICATION], for: 50ms }
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl
  - expectFlow: [home -> here UPLINK_FREE]

  # A release command leaves a request standing, and a rejection does not make the uplink busy.
  - inject: m-7 -> home UPLINK_ACCESS group=works access=17
  - expectFlow: [home -> msc UPLINK_REQUEST]
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl
  - { expectNo: [home -> m-7 UPLINK_RELEASE, home -> here UPLINK_FREE], for: 50ms }
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works turn=last cause=congestion
  - expectFlow: [home -> m-7 UPLINK_RELEASE access=17 cause=congestion, home -> here UPLINK_FREE]
  - inject: m-8 -> home UPLINK_ACCESS group=works access=18
  - expectFlow: [home -> msc UPLINK_REQUEST]
  - inject: m-8 -> home UPLINK_RELEASE group=works access=18 cause=normalClearing
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION]
  - wait: 20ms
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works turn=last cause=callControl
  - { expectNo: [home -> m-8 UPLINK_RELEASE, home -> here UPLINK_BUSY], for: 50ms }
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }

  # A talker that gives way to an equal is not pre-empted.
  - inject: m-9 -> home UPLINK_ACCESS group=works access=19
  - expectFlow: [home -> msc UPLINK_REQUEST]
  - inject: m-3 -> home TALKER_INDICATION group=works turn=5 identity.tmsi=3
  - expectFlow: [home -> m-3 UPLINK_RELEASE turn=5]
  - wait: 20ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=last talkerPriority=normal
  - { expectNo: [home -> msc UPLINK_REQUEST_CONFIRM], for: 50ms }
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works turn=5 talkerPriority=normal
  - expectFlow: [home -> m-9 UPLINK_RELEASE cause=callControl, home -> here UPLINK_BUSY turn=5]
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works turn=5 talkerPriority=privileged
  - expectFlow: [home -> here UPLINK_BUSY turn=5 talkerPriority=privileged]
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=6 dedicated
  - { expectNo: [home -> here UPLINK_BUSY], for: 50ms }

  # The talker's information lasts for its turn, through a change of emergency mode.
  - inject: msc -> home VGCS_ADDITIONAL_INFO call=works turn=5 talkerInfo=Guard
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works turn=5 talkerPriority=emergency emergency
  - expectFlow: [home -> next UPLINK_BUSY emergency]
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> next UPLINK_BUSY emergency, home -> next ADDITIONAL_INFO talkerInfo=Guard]
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl emergency
  - expectFlow: [home -> here UPLINK_FREE emergency]
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl
  - expectFlow: [home -> here UPLINK_FREE emergency=false]
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=works]
