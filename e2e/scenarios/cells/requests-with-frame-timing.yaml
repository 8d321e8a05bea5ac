# 7.2 i, 11.3.7.1: a request by the RACH goes on when its mobile is back, bursts in one frame collide, and a grant is repeated until it is answered.
name: With GSM timing a request waits for its mobile, bursts collide, and an unanswered grant is repeated
topology: ../../topologies/scripted-bss.yaml
override: { network: { radio: gsm, timers: { radioLoss: 2s } } }
only: virtual
covers: [PRI-2, UP-3, UP-9]
steps:
  - deafen: { who: msc, to: home }
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=next rate=full]
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=normal
  - expectFlow: [home -> here UPLINK_BUSY]
  - { expectNo: [any -> any UPLINK_FREE], for: 1s }
  - together:
      - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=1 access=11 identity.tmsi=1 talkerPriority=privileged
      - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=2 access=11 identity.tmsi=1 talkerPriority=privileged
      - inject: m-2 -> home PRIORITY_UPLINK_REQUEST call=works connection=3 access=12 identity.tmsi=2 talkerPriority=emergency
      - inject: m-2 -> home UPLINK_RELEASE group=works access=12 cause=normalClearing
      - inject: n-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=4 access=13 identity.tmsi=3 talkerPriority=emergency
      - inject: msc -> home CLEAR_COMMAND call=works cell=next cause=callControl
  - { expectNo: [home -> msc UPLINK_REQUEST], for: 17ms }
  - { expectFlow: [home -> msc UPLINK_REQUEST identity.tmsi=1], within: 260ms }
  - { expectNo: [home -> msc UPLINK_REQUEST], beyond: 1, for: 300ms }
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works turn=last cause=callControl
  - expectFlow: [home -> m-1 UPLINK_RELEASE cause=userBusy]
  - { expectNo: [home -> msc UPLINK_REQUEST], for: 300ms }

  # Two mobiles are on their way back at once, and one that was refused may ask again under its reference.
  - together:
      - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=5 access=11 identity.tmsi=1 talkerPriority=privileged
      - inject: m-2 -> home PRIORITY_UPLINK_REQUEST call=works connection=6 access=14 identity.tmsi=2 talkerPriority=privileged
  - wait: 300ms
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=privileged
  - expectFlow: [home -> m-1 UPLINK_RELEASE cause=userBusy, home -> m-2 UPLINK_RELEASE cause=userBusy]
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - wait: 1s
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl
  - expectFlow: [home -> here UPLINK_FREE]
  - { expectFlow: [&free home -> here UPLINK_FREE, *free, *free, *free], within: 650ms }
  - { expectNo: [home -> here UPLINK_FREE], beyond: 4, for: 100ms }

  # The later frames catch up with the delayed first on one link, so that all arrive at one instant.
  - delay: { between: [mobiles, home], by: 30ms }
  - inject: m-3 -> home UPLINK_ACCESS group=works access=15
  - heal: [mobiles, home]
  - together:
      - inject: m-3 -> home UPLINK_ACCESS group=works access=16
      - inject: m-3 -> home UPLINK_ACCESS group=works access=20
      - inject: m-3 -> home CHANNEL_REQUEST access=17
      - inject: m-3 -> home CHANNEL_REQUEST access=18
      - inject: m-3 -> home CHANNEL_REQUEST access=19 cell=next
  - expectFlow: [home -> m-3 IMMEDIATE_ASSIGNMENT access=19 connection]
  - expectRecord: [{ record: dropped, element: home, reason: burstCollision }]
  - expectNo: [home -> here VGCS_UPLINK_GRANT, home -> m-3 IMMEDIATE_ASSIGNMENT cell=here]
    for: 150ms

  # The mobile does not answer its grant, which comes again five times in each `radioLoss`.
  - inject: m-3 -> home UPLINK_ACCESS group=works access=15 cell=here
  - { expectFlow: [home -> msc UPLINK_REQUEST], within: 15ms }
  - { expectNo: [home -> here VGCS_UPLINK_GRANT], beyond: 1, for: 750ms }
  - { expectFlow: [&grant home -> here VGCS_UPLINK_GRANT access=15, *grant, *grant], within: 600ms }
  - inject: m-3 -> home TALKER_INDICATION group=works turn=last identity.tmsi=3
  - wait: 100ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=last talkerPriority=normal
  - { expectNo: [home -> here VGCS_UPLINK_GRANT, home -> here UPLINK_FREE], for: 900ms }
  - expectFlow:
      - home -> m-3 UPLINK_RELEASE access=15 cause=radioInterfaceFailure
      - home -> msc UPLINK_RELEASE_INDICATION cause=radioInterfaceFailure

  # A caller has had no grant.
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=here]
  - inject: m-7 -> home CM_SERVICE_REQUEST connection=7 identity.tmsi=7
  - inject: m-7 -> home SETUP connection=7 groupId=400
  - wait: 30ms
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=7 dedicated caller
  - expectFlow: [home -> here UPLINK_BUSY turn=7 access=none]
  - { expectNo: [home -> here VGCS_UPLINK_GRANT], for: 1300ms }
  - inject: msc -> home CLEAR_COMMAND connection=7 cause=callControl
  - { expectNo: [home -> msc CLEAR_REQUEST, home -> here UPLINK_FREE], for: 2s }
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=works]
