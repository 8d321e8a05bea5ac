# 11.3.7.1, 11.3.9.2, docs/service.md, "The radio": the SACCH is slow and holds nothing else up, and the FACCH carries one block at a time.
name: With GSM timing the SACCH and the FACCH each keep their own order and pace
topology: ../../topologies/scripted-bss.yaml
override: { network: { radio: gsm, timers: { t2: 3s } } }
only: virtual
covers: [PRI-11]
steps:
  - deafen: { who: msc, to: home }
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=next rate=full]
  - inject: msc -> home PREPARE_HANDOVER connection=1 cell=here fromCell=far area=msc imsi=m-1 call=works
  - wait: 20ms
  - inject: m-1 -> home HANDOVER_ACCESS call=works connection=1 fromCell=far identity.tmsi=1 reference=last
  - wait: 30ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=1 talkerPriority=normal
  - wait: 30ms
  - inject: m-1 -> home RP_DATA connection=1 shortMessage.id=s-1 shortMessage.tpdu=01000d91948153010000f2000002c834
  - wait: 1500ms
  - together:
      - inject: msc -> home VGCS_SMS call=works shortMessage.id=a-1 shortMessage.tpdu=040891940301000000421010210000000131
      - inject: msc -> home VGCS_SMS call=works shortMessage.id=a-2 shortMessage.tpdu=040891940301000000421010210000000132
      - inject: msc -> home RP_ACK connection=1 id=s-1
      - inject: msc -> home VGCS_SMS call=works shortMessage.id=a-3 shortMessage.tpdu=040891940301000000421010210000000133
      - inject: msc -> home VGCS_ADDITIONAL_INFO call=works turn=1 talkerInfo=Anna
      - inject: msc -> home IDENTITY_REQUEST connection=1
  - { expectFlow: [home -> here ADDITIONAL_INFO sacch=false, home -> m-1 IDENTITY_REQUEST], within: 100ms }
  - { expectNo: [home -> here VGCS_SMS_INFORMATION, home -> m-1 RP_ACK], for: 355ms, since: action }
  - expectFlow:
      - any -> any VGCS_SMS_INFORMATION cell=here shortMessage.id=a-1
      - any -> any VGCS_SMS_INFORMATION cell=here shortMessage.id=a-2
      - any -> any RP_ACK sacch
      - any -> any VGCS_SMS_INFORMATION cell=here shortMessage.id=a-3
    within: 600ms
  - { expectNo: [home -> here ADDITIONAL_INFO sacch], for: 3300ms, since: action }
  - { expectFlow: [home -> here ADDITIONAL_INFO sacch talkerInfo=Anna], within: 600ms }
  - reorganisePaging: here
  - { expectFlow: [home -> here SYSTEM_INFORMATION pagingConfiguration=1], within: 30ms }
  - expectFlow: [home -> here PAGING_REORGANISATION sacch]
  - together:
      - inject: msc -> home PAGING imsi=001019999999999 reason=sms
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - { expectNo: [home -> here PAGING_REQUEST], for: 17ms }
  - { expectFlow: [home -> here PAGING_REQUEST], within: 65ms }
  - { expectFlow: [home -> next ADDITIONAL_INFO sacch=false], within: 250ms }
  - wait: 1s

  # Six frames take six blocks, on the group channel and on a dedicated one.
  - together: [&ask { inject: msc -> home IDENTITY_REQUEST connection=1 }, *ask, *ask, *ask, *ask, *ask]
  - { expectNo: [&asked home -> m-1 IDENTITY_REQUEST], beyond: 5, for: 135ms }
  - { expectFlow: [*asked, *asked, *asked, *asked, *asked, *asked], within: 40ms }
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=1 dedicated
  - wait: 200ms
  - inject: m-1 -> home ASSIGNMENT_COMPLETE connection=1
  - inject: m-1 -> home RP_DATA connection=1 shortMessage.id=s-2 shortMessage.tpdu=01010d91948153010000f2000002c834
  - wait: 30ms
  - together: [inject: msc -> home RP_ACK connection=1 id=s-2, *ask, *ask, *ask, *ask, *ask, *ask]
  - { expectNo: [*asked], beyond: 5, for: 135ms }
  - { expectFlow: [*asked, *asked, *asked, *asked, *asked, *asked], within: 40ms }
  - { expectNo: [home -> m-1 RP_ACK], for: 355ms, since: action }
  - expectFlow: [home -> m-1 RP_ACK sacch]

  # A backlog slows the FACCH by half a second at most.
  - together: [*ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask]
  - together: [*ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask, *ask]
  - inject: msc -> home SET_PARAMETER call=works connection=1
  - { expectFlow: [home -> m-1 SET_PARAMETER], within: 560ms }

  # The talker's information ends with its turn.
  - inject: msc -> home CLEAR_COMMAND connection=1 cause=callControl
  - wait: 1s
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works turn=9 talkerPriority=normal
  - wait: 1s
  - inject: msc -> home VGCS_ADDITIONAL_INFO call=works turn=1 talkerInfo=Anna
  - { expectNo: [any -> any ADDITIONAL_INFO], for: 4s }
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=works]
