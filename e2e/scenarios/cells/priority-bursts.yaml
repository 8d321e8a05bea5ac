# 4.2.2.1, 7.2 ii, fig. 4a to 4c: a burst above normal is granted for the mobile to name itself, and only then goes to the MSC.
name: A priority burst counts once its mobile has named itself, unless it is withdrawn or its cell is cleared
topology: ../../topologies/scripted-bss.yaml
override:
  network: { priorityAccess: groupChannel, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
only: virtual
covers: [PRI-3, PRI-4]
steps:
  - deafen: { who: msc, to: home }
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=next rate=full]
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=normal
  - expectFlow: [home -> here UPLINK_BUSY]
  - inject: m-1 -> home UPLINK_ACCESS group=works access=21 talkerPriority=privileged
  - expectFlow: [home -> here VGCS_UPLINK_GRANT access=21 identifyOnly]
  - { expectNo: [home -> msc UPLINK_REQUEST, home -> here UPLINK_BUSY], for: 50ms }

  # Another reference, or the same one in another cell, is another request.
  - inject: m-7 -> home UPLINK_RELEASE group=works turn=last cause=normalClearing
  - inject: n-1 -> home UPLINK_ACCESS group=works access=21 talkerPriority=privileged
  - expectFlow: [home -> next VGCS_UPLINK_GRANT access=21 identifyOnly]
  - inject: n-1 -> home TALKER_INDICATION group=works turn=last identity.tmsi=1
  - expectFlow: [home -> msc UPLINK_REQUEST cell=next identity.tmsi=1 talkerPriority=privileged]
  - inject: n-1 -> home TALKER_INDICATION group=works turn=last identity.tmsi=1
  - { expectNo: [home -> msc UPLINK_REQUEST, home -> n-1 UPLINK_RELEASE, home -> msc UPLINK_REQUEST_CONFIRM], for: 50ms }
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works turn=last cause=callControl
  - expectFlow: [home -> n-1 UPLINK_RELEASE access=21 cause=userBusy]
  - inject: m-7 -> home TALKER_INDICATION group=works turn=last identity.tmsi=7
  - expectFlow: [home -> msc UPLINK_REQUEST cell=here identity.tmsi=7]
  - wait: 20ms
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works turn=last cause=callControl
  - expectFlow: [home -> m-7 UPLINK_RELEASE access=21]

  # A burst that is repeated is the same request, so only the first answer to its grants counts.
  - inject: m-8 -> home UPLINK_ACCESS group=works access=28 talkerPriority=privileged
  - expectFlow: [home -> here VGCS_UPLINK_GRANT access=28]
  - inject: m-9 -> home UPLINK_RELEASE group=works turn=last cause=normalClearing
  - inject: m-8 -> home UPLINK_ACCESS group=works access=28 talkerPriority=privileged
  - expectFlow: [home -> here VGCS_UPLINK_GRANT access=28]
  - inject: m-8 -> home TALKER_INDICATION group=works turn=last identity.tmsi=8
  - expectFlow: [home -> msc UPLINK_REQUEST identity.tmsi=8]
  - wait: 20ms
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works turn=last cause=callControl
  - wait: 20ms
  - inject: m-9 -> home TALKER_INDICATION group=works turn=last identity.tmsi=9
  - { expectNo: [home -> msc UPLINK_REQUEST], for: 50ms }
  - inject: m-2 -> home UPLINK_ACCESS group=works access=22 talkerPriority=emergency
  - inject: m-3 -> home UPLINK_ACCESS group=works access=22 talkerPriority=emergency
  - wait: 20ms

  # Of two mobiles with one reference, the first to name itself has the request.
  - inject: m-3 -> home TALKER_INDICATION group=works turn=last identity.tmsi=3
  - expectFlow: [home -> msc UPLINK_REQUEST cell=here identity.tmsi=3 talkerPriority=emergency]
  - inject: m-2 -> home TALKER_INDICATION group=works turn=last identity.tmsi=2
  - expectFlow: [home -> m-2 UPLINK_RELEASE cause=userBusy]
  - { expectNo: [home -> msc UPLINK_REQUEST], for: 50ms }
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=last talkerPriority=emergency emergency
  - expectFlow:
      - home -> here VGCS_UPLINK_GRANT access=22 identifyOnly=false
      - home -> here UPLINK_BUSY talkerPriority=emergency emergency access=22
  - { expectNo: [home -> msc UPLINK_REQUEST_CONFIRM], for: 50ms }
  - inject: m-2 -> home TALKER_INDICATION group=works turn=last identity.tmsi=2
  - expectFlow: [home -> m-2 UPLINK_RELEASE cause=userBusy]
  - inject: m-3 -> home TALKER_INDICATION group=works turn=last identity.tmsi=3
  - expectFlow: [home -> msc UPLINK_REQUEST_CONFIRM identity.tmsi=3]
  - inject: m-3 -> home TALKER_INDICATION group=works turn=last identity.tmsi=3
  - { expectNo: [home -> msc UPLINK_REQUEST_CONFIRM, home -> m-3 UPLINK_RELEASE], for: 50ms }

  - inject: m-4 -> home UPLINK_ACCESS group=works access=24 emergencyReset
  - expectFlow: [home -> here VGCS_UPLINK_GRANT access=24 identifyOnly]
  - inject: m-4 -> home TALKER_INDICATION group=works turn=last identity.tmsi=4
  - expectFlow: [home -> msc EMERGENCY_RESET_INDICATION cell=here identity.tmsi=4]
  - inject: msc -> home EMERGENCY_RESET_COMMAND call=works
  - expectFlow: [home -> here UPLINK_BUSY talkerPriority=normal emergency=false]
  - { expectNo: [home -> m-3 UPLINK_RELEASE], for: 50ms }

  # A mobile can withdraw its own request, and no other.
  - inject: m-5 -> home UPLINK_ACCESS group=works access=25 talkerPriority=privileged
  - inject: m-5 -> home UPLINK_RELEASE group=works access=25 cause=normalClearing
  - wait: 20ms
  - inject: m-5 -> home TALKER_INDICATION group=works turn=last identity.tmsi=5
  - { expectNo: [home -> msc UPLINK_REQUEST], for: 50ms }
  - inject: m-6 -> home UPLINK_ACCESS group=works access=26 talkerPriority=privileged
  - inject: m-5 -> home UPLINK_RELEASE group=works access=26 cause=normalClearing
  - wait: 20ms
  - inject: msc -> home CLEAR_COMMAND call=works cell=next cause=callControl
  - wait: 20ms
  - inject: m-6 -> home TALKER_INDICATION group=works turn=last identity.tmsi=6
  - expectFlow: [home -> msc UPLINK_REQUEST identity.tmsi=6]

  # The request is outbid before its answer, and is told so once.
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=emergency emergency
  - expectFlow: [home -> m-6 UPLINK_RELEASE access=26 cause=userBusy, home -> m-3 UPLINK_RELEASE cause=preemption]
  - wait: 20ms
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works turn=last cause=callControl
  - { expectNo: [home -> m-6 UPLINK_RELEASE], for: 50ms }

  # A cell that is cleared forgets whom it has asked.
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> next UPLINK_BUSY talkerPriority=emergency emergency]
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl
  - expectFlow: [home -> here UPLINK_FREE]
  - inject: n-2 -> home UPLINK_ACCESS group=works access=27 talkerPriority=privileged
  - expectFlow: [home -> next VGCS_UPLINK_GRANT access=27]
  - inject: msc -> home CLEAR_COMMAND call=works cell=next cause=callControl
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> next UPLINK_FREE]
  - inject: n-2 -> home TALKER_INDICATION group=works turn=last identity.tmsi=7
  - { expectNo: [home -> msc UPLINK_REQUEST], for: 50ms }

  # No talker may be on the group channel here, so one that is handed over is to have a dedicated one.
  - inject: msc -> home PREPARE_HANDOVER connection=3 cell=next fromCell=far area=msc imsi=n-3 call=works
  - wait: 20ms
  - inject: n-3 -> home HANDOVER_ACCESS call=works connection=3 fromCell=far identity.tmsi=3 reference=last
  - wait: 30ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=3 talkerPriority=normal
  - expectFlow: [home -> msc UPLINK_REQUEST_CONFIRM turn=3 dedicated]
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=works]
