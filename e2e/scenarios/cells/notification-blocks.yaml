# 11.3.1.3 a: initial notifications go ahead of periodic ones. docs/service.md, "The radio": an NCH block comes every 235 ms and holds two calls.
name: With GSM timing a channel takes time to come up, and the NCH carries two calls in each block
topology: ../../topologies/scripted-bss.yaml
override:
  network: { radio: gsm }
  groupCalls: { alarm: { channels: reserved } }
only: virtual
covers: [NOT-1, CALL-16]
steps:
  - deafen: { who: msc, to: home }
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - wait: 30ms
  - together:
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
      - inject: msc -> home CLEAR_COMMAND call=works cell=next cause=callControl
      - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=normal
  - { expectNo: [home -> msc VGCS_ASSIGNMENT_RESULT], for: 115ms }
  - { expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT cell=here], within: 20ms }
  - { expectFlow: [home -> here NOTIFICATION_NCH], within: 260ms }
  - { expectNo: [home -> here NOTIFICATION_NCH, home -> msc VGCS_ASSIGNMENT_RESULT], beyond: 1, for: 230ms }
  - { expectFlow: [&new home -> here NOTIFICATION_NCH, *new], within: 10ms }
  - { expectNo: [*new], beyond: 2, for: 230ms }
  - { expectFlow: [*new, *new, *new], within: 10ms }
  - { expectNo: [*new, home -> here NCH_STATUS], beyond: 3, for: 1s }
  - expectFlow: [&status home -> here NCH_STATUS serial, *status, *status]
  - expectFlow: [&busy home -> here UPLINK_BUSY, *busy, *busy, *busy]

  # A reserved channel needs no time, and neither does a notification without a channel.
  - together:
      - inject: msc -> home VGCS_SETUP call=alarm groupId=299 priority=1
      - inject: msc -> home VGCS_SETUP call=yard groupId=300 priority=1 onDemand
  - wait: 30ms
  - together:
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=alarm cell=here immediate
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=yard cell=here
  - expectFlow:
      - home -> msc VGCS_ASSIGNMENT_RESULT call=alarm
      - home -> msc VGCS_ASSIGNMENT_RESULT call=yard
    within: 15ms
  - expectFlow: [home -> here NOTIFICATION_NCH call=yard]
  - wait: 1s

  # Two calls have had one of their three notifications when a third changes. That one has had fewer, and goes first.
  - together: [reconfigure: { cell: here, call: alarm, after: 1ms }, inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=yard cell=here]
  - expectFlow: [home -> here NOTIFICATION_NCH call=yard]
  - reconfigure: { cell: here, call: works, after: 1ms }
  - { expectFlow: [home -> here NOTIFICATION_NCH call=works], within: 240ms }
  - { expectNo: [home -> here NOTIFICATION_NCH], beyond: 2, for: 100ms }
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - { expectNo: [home -> here NOTIFICATION_NCH call=works], for: 1s }

  # A cell is assigned anew after it was cleared, and a call that ends meanwhile gets no channel.
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - wait: 30ms
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - inject: msc -> home CLEAR_COMMAND call=works cell=next cause=callControl
  - wait: 60ms
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - { expectNo: [home -> msc VGCS_ASSIGNMENT_RESULT], for: 115ms }
  - { expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT cell=next], within: 20ms }
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - together:
      - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
      - inject: msc -> home CLEAR_COMMAND call=yard cause=callControl
      - inject: msc -> home CLEAR_COMMAND call=alarm cause=callControl
  - { expectNo: [home -> msc VGCS_ASSIGNMENT_RESULT], for: 200ms }
