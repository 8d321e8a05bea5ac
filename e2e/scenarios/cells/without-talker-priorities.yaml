# 4.2.2.1: a network without talker priorities takes every burst as normal, and shows a late entrant that by UPLINK_BUSY.
name: Without talker priorities a priority request is answered by UPLINK_BUSY alone
topology: ../../topologies/scripted-bss.yaml
override: { network: { talkerPriorities: false, timers: { t1: 100ms } } }
only: virtual
covers: [PRI-7]
steps:
  - deafen: { who: msc, to: home }
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=next rate=full]
  - inject: m-1 -> home UPLINK_ACCESS group=works access=9 talkerPriority=emergency
  - { expectNo: [home -> here UPLINK_BUSY, home -> here VGCS_UPLINK_GRANT], for: 50ms }
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=normal
  - expectFlow: [home -> here UPLINK_BUSY]
  - { expectNo: [home -> here UPLINK_BUSY], beyond: 1, for: 300ms }
  - inject: m-1 -> home UPLINK_ACCESS group=works access=1 talkerPriority=emergency
  - expectFlow: [home -> here UPLINK_BUSY talkerPriority=none token=none]
  - { expectNo: [home -> here VGCS_UPLINK_GRANT, home -> next UPLINK_BUSY], for: 50ms }
  - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=2 access=2 identity.tmsi=1 talkerPriority=emergency
  - expectFlow: [home -> here UPLINK_BUSY talkerPriority=none]
  - expectRecord: [{ record: dropped, element: home, reason: noTalkerPriorities }]
  - { expectNo: [home -> msc UPLINK_REQUEST], for: 50ms }
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl
  - expectFlow: [home -> here UPLINK_FREE]
  - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=3 access=3 identity.tmsi=1 talkerPriority=emergency
  - { expectNo: [home -> here UPLINK_FREE, home -> msc UPLINK_REQUEST], for: 50ms }
  - inject: m-1 -> home UPLINK_ACCESS group=works access=4 talkerPriority=emergency
  - expectFlow: [home -> here VGCS_UPLINK_GRANT identifyOnly=false, home -> msc UPLINK_REQUEST talkerPriority=normal]
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=works]
