# 7.2, fig. 6b, 6d: a talker on a dedicated channel hears nothing of the group channel, so the BSS tells it there what it needs.
name: A talker on a dedicated channel is paged and informed there, until its turn is over
topology: ../../topologies/scripted-bss.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
only: virtual
covers: [UP-12, NOT-5, NOT-3]
steps:
  - deafen: { who: msc, to: home }
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=next rate=full]
  - inject: m-1 -> home CM_SERVICE_REQUEST connection=1 identity.tmsi=1
  - inject: m-1 -> home SETUP connection=1 groupId=400
  - wait: 30ms
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=1 dedicated caller
  - expectFlow:
      - home -> m-1 ASSIGNMENT_COMMAND call=works dedicated groupChannel=none challenge=none
      - home -> here UPLINK_BUSY turn=1 talkerPriority=normal
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - inject: m-1 -> home ASSIGNMENT_COMPLETE connection=1
  - expectFlow: [home -> msc ASSIGNMENT_COMPLETE]
  - { expectNo: [home -> m-1 NOTIFICATION_FACCH], for: 50ms }
  - inject: msc -> home PAGING imsi=001019999999999 reason=sms groupIds=400
  - expectFlow: [home -> m-1 NOTIFICATION_FACCH paging.imsi=001019999999999 serial sacch=false]
  - { expectNo: [home -> m-1 NOTIFICATION_FACCH], beyond: 1, for: 50ms }
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - inject: m-1 -> home RP_DATA connection=1 shortMessage.id=s-1 shortMessage.tpdu=01000d91948153010000f2000002c834
  - wait: 30ms
  - inject: msc -> home RP_ACK connection=1 id=s-1
  - expectFlow: [home -> m-1 RP_ACK channel=dedicated sacch]
  - inject: msc -> home VGCS_SMS call=works shortMessage.id=a-1
  - expectFlow: [home -> m-1 VGCS_SMS_INFORMATION channel=dedicated sacch, home -> here VGCS_SMS_INFORMATION sacch]
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }

  # It needs to know of a new group channel only in emergency mode, and only in its own cell.
  - reconfigure: { cell: here, call: works, after: 10ms }
  - { expectNo: [home -> m-1 NOTIFICATION_FACCH], for: 50ms }
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl emergency
  - expectFlow: [home -> m-1 UPLINK_RELEASE turn=1 cause=callControl channel=dedicated]
  - { expectNo: [home -> m-1 NOTIFICATION_FACCH, home -> m-1 CHANNEL_RELEASE], for: 50ms }
  - inject: msc -> home VGCS_ADDITIONAL_INFO call=works turn=8 talkerInfo=Late
  - { expectNo: [any -> any ADDITIONAL_INFO], for: 50ms }
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=1 dedicated
  - { expectNo: [home -> m-1 CHANNEL_RELEASE, home -> m-1 ASSIGNMENT_COMMAND], for: 50ms }
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=1
  - expectFlow: [home -> m-1 CHANNEL_RELEASE call=works connection=1 cause=callControl groupChannel.channel]
  - { expectNo: [home -> here UPLINK_FREE], for: 50ms }
  - inject: msc -> home PREPARE_HANDOVER connection=2 cell=here fromCell=far area=msc imsi=m-2 call=works dedicated
  - wait: 20ms
  - inject: m-2 -> home HANDOVER_ACCESS call=works connection=2 fromCell=far identity.tmsi=2 dedicated reference=last
  - wait: 30ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=2 talkerPriority=normal emergency
  - wait: 30ms
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=2 dedicated
  - expectFlow: [home -> m-2 PHYSICAL_INFORMATION dedicated, home -> m-2 NOTIFICATION_FACCH call=works emergency]
  - reconfigure: { cell: next, call: works, after: 10ms }
  - { expectNo: [home -> m-2 NOTIFICATION_FACCH], for: 50ms }
  - reconfigure: { cell: here, call: works, after: 10ms }
  - { expectFlow: [home -> m-2 NOTIFICATION_FACCH call=works emergency, home -> here UPLINK_BUSY], within: 30ms }
  - { expectNo: [home -> m-2 NOTIFICATION_FACCH], beyond: 1, for: 5500ms }

  # On the group channel it needs none of that.
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=2
  - expectFlow: [home -> m-2 ASSIGNMENT_COMMAND dedicated=false groupChannel.channel channel=dedicated]
  - inject: m-2 -> home ASSIGNMENT_COMPLETE connection=2
  - reconfigure: { cell: here, call: works, after: 10ms }
  - { expectNo: [home -> m-2 NOTIFICATION_FACCH], for: 50ms }
  - together:
      - inject: msc -> home PAGING imsi=001019999999999 reason=sms groupIds=400
      - inject: msc -> home VGCS_SMS call=works shortMessage.id=a-2
      - inject: msc -> home EMERGENCY_RESET_COMMAND call=works
  - { expectNo: [home -> m-2 NOTIFICATION_FACCH, home -> m-2 VGCS_SMS_INFORMATION], for: 50ms }
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=2 dedicated
  - expectFlow: [home -> m-2 ASSIGNMENT_COMMAND dedicated group=works]

  # A pre-empted talker is told once who has taken over, and its cell hears again what it has missed.
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works turn=9 talkerPriority=privileged
  - expectFlow: [home -> m-2 UPLINK_RELEASE cause=preemption]
  - inject: msc -> home VGCS_ADDITIONAL_INFO call=works turn=9 talkerInfo=Guard
  - expectFlow:
      - home -> m-2 ADDITIONAL_INFO turn=9 talkerInfo=Guard
      - home -> next ADDITIONAL_INFO turn=9 talkerInfo=Guard sacch=false
  - together:
      - inject: msc -> home VGCS_ADDITIONAL_INFO call=works turn=9 talkerInfo=Guard
      - inject: msc -> home PAGING imsi=001019999999999 reason=sms groupIds=400
  - { expectNo: [home -> m-2 ADDITIONAL_INFO, home -> m-2 NOTIFICATION_FACCH], for: 50ms }
  - inject: msc -> home CLEAR_COMMAND connection=2 cause=callControl
  - expectFlow:
      - home -> m-2 CHANNEL_RELEASE call=works groupChannel
      - home -> here UPLINK_BUSY turn=9
      - home -> here ADDITIONAL_INFO talkerInfo=Guard
  - { expectNo: [home -> next UPLINK_BUSY, home -> m-2 HANDOVER_FAILURE], for: 50ms }

  # A call has one caller, so each of the following sets it up anew.
  # A caller that has gone holds the uplink without a link. One that gives way to an equal is not told who that is.
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=next]
  - inject: m-3 -> home CM_SERVICE_REQUEST connection=3 identity.tmsi=3
  - inject: m-3 -> home SETUP connection=3 groupId=400
  - inject: m-3 -> home DISCONNECT connection=3 cause=normalClearing
  - wait: 30ms
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=3 dedicated caller
  - expectFlow: [home -> here UPLINK_BUSY turn=3 talkerPriority=normal]
  - { expectNo: [home -> m-3 ASSIGNMENT_COMMAND, home -> here ADDITIONAL_INFO], for: 50ms }
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=here]
  - inject: m-4 -> home CM_SERVICE_REQUEST connection=4 identity.tmsi=4
  - inject: m-4 -> home SETUP connection=4 groupId=400
  - wait: 30ms
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=4 dedicated caller
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works turn=9 talkerPriority=normal
  - inject: msc -> home VGCS_ADDITIONAL_INFO call=works turn=9 talkerInfo=Guard
  - { expectNo: [home -> m-4 ADDITIONAL_INFO], for: 50ms }
  - inject: msc -> home CLEAR_COMMAND connection=4 cause=callControl

  # Nothing is said on a channel that has been released.
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=here]
  - inject: m-5 -> home CM_SERVICE_REQUEST connection=7 identity.tmsi=5
  - inject: m-5 -> home SETUP connection=7 groupId=400
  - wait: 30ms
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=7 dedicated caller
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works turn=9 talkerPriority=privileged
  - inject: msc -> home CLEAR_COMMAND connection=7 cause=callControl
  - inject: msc -> home VGCS_ADDITIONAL_INFO call=works turn=9 talkerInfo=Guard
  - { expectNo: [home -> m-5 ADDITIONAL_INFO], for: 50ms }

  # A talker outside the call's cells is paged all the same, but cannot go to a group channel.
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=here]
  - inject: n-1 -> home CM_SERVICE_REQUEST connection=5 identity.tmsi=5
  - inject: n-1 -> home SETUP connection=5 groupId=400
  - wait: 30ms
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=5 dedicated caller
  - inject: msc -> home PAGING imsi=001019999999999 reason=sms groupIds=400
  - expectFlow: [home -> n-1 NOTIFICATION_FACCH call=works paging]
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=5
  - expectFlow:
      - home -> n-1 UPLINK_RELEASE turn=5 cause=noRadioResourceAvailable
      - home -> n-1 CHANNEL_RELEASE cause=noRadioResourceAvailable groupChannel=none
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION turn=5 cause=noRadioResourceAvailable]

  # The release of the group channel does not reach a dedicated one.
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=here]
  - inject: m-6 -> home CM_SERVICE_REQUEST connection=6 identity.tmsi=6
  - inject: m-6 -> home SETUP connection=6 groupId=400
  - wait: 30ms
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=6 dedicated caller
  - inject: msc -> home CLEAR_COMMAND call=works cell=here cause=callControl
  - expectFlow: [home -> m-6 UPLINK_RELEASE turn=6 cause=noSuchCall]
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=works]
