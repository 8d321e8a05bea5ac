# docs/service.md, "The radio": `frameLoss` drops broadcasts, but only delays a frame that the link layer would send again.
name: A lossy radio drops broadcasts, but no system information, short message or frame to one mobile
topology: ../../topologies/scripted-bss.yaml
override: { network: { radio: gsm, frameLoss: 50%, timers: { notification: 1s } } }
only: virtual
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
  - inject: m-2 -> home CM_SERVICE_REQUEST connection=2 identity.tmsi=2
  - wait: 30ms
  - together: [&a { reorganisePaging: here }, *a, *a, *a, *a, *a]
  - expectFlow: [&system home -> here SYSTEM_INFORMATION, *system, *system, *system, *system, *system]
  - together: [&b { inject: msc -> home VGCS_SMS call=works shortMessage.id=a-1 }, *b, *b, *b, *b, *b]
  - { expectFlow: [&text home -> here VGCS_SMS_INFORMATION, *text, *text, *text, *text, *text], within: 4s }
  - together: [&c { inject: msc -> home IDENTITY_REQUEST connection=1 }, *c, *c, *c, *c, *c]
  - expectFlow: [&talker home -> m-1 IDENTITY_REQUEST, *talker, *talker, *talker, *talker, *talker]
  - together: [&d { inject: msc -> home IDENTITY_REQUEST connection=2 }, *d, *d, *d, *d, *d]
  - expectFlow: [&link home -> m-2 IDENTITY_REQUEST, *link, *link, *link, *link, *link]
  - together: [&e { inject: m-3 -> home NOTIFICATION_RESPONSE call=works connection=3 }, *e, *e, *e, *e, *e]
  - { expectNo: [home -> m-3 CHANNEL_RELEASE], for: 17ms }
  - expectFlow: [&back home -> m-3 CHANNEL_RELEASE, *back, *back, *back, *back, *back]
  - together: [&f { inject: m-4 -> home HANDOVER_ACCESS call=yard connection=4 }, *f, *f, *f, *f, *f]
  - { expectNo: [home -> m-4 HANDOVER_FAILURE], for: 17ms }
  - expectFlow: [&common home -> m-4 HANDOVER_FAILURE, *common, *common, *common, *common, *common]

  # UPLINK_FREE goes out 30 times in six seconds.
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl
  - { expectNo: [&free home -> next UPLINK_FREE], beyond: 25, for: 6s }
  - { expectFlow: [*free, *free, *free, *free, *free], within: 0s }
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=works]
  # The release may be lost too. The mobiles then forget the call when its notifications stay away.
  - wait: 7s
