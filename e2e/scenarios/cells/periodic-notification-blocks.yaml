# 11.3.1.3 a: every call is notified in its turn, and one that has changed goes ahead. Only a change is worth an NCH_STATUS.
name: Periodic notifications share the NCH in turn, and give way to a call that has changed
topology: ../../topologies/scripted-bss.yaml
override: { network: { radio: gsm, timers: { notification: 200ms } } }
only: virtual
covers: [NOT-1, NOT-6]
steps:
  - deafen: { who: msc, to: home }
  - together:
      - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
      - inject: msc -> home VGCS_SETUP call=yard groupId=300 priority=1
      - inject: msc -> home VGCS_SETUP call=drivers groupId=200 priority=1
      - inject: msc -> home VGCS_SETUP call=alarm groupId=299 priority=1
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=yard cell=here immediate
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=drivers cell=here immediate
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=alarm cell=here immediate
      - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=normal
  - wait: 2500ms
  - reorganisePaging: next
  - { expectNo: [home -> here NOTIFICATION_NCH], beyond: 8, for: 940ms }
  - { expectFlow: [&works home -> here NOTIFICATION_NCH call=works, *works], within: 5ms }
  - { expectFlow: [&yard home -> here NOTIFICATION_NCH call=yard, *yard], within: 5ms }
  - { expectNo: [home -> here NCH_STATUS, home -> here UPLINK_BUSY], for: 50ms }
  - expectFlow: [home -> here NOTIFICATION_NCH]
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=emergency emergency
  - { expectFlow: [&changed home -> here NOTIFICATION_NCH call=works emergency, *changed, *changed], within: 740ms }
  - together:
      - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
      - inject: msc -> home CLEAR_COMMAND call=yard cause=callControl
      - inject: msc -> home CLEAR_COMMAND call=drivers cause=callControl
      - inject: msc -> home CLEAR_COMMAND call=alarm cause=callControl
  - wait: 50ms
  - reorganisePaging: next
  - { expectNo: [home -> here NOTIFICATION_NCH], for: 600ms }
