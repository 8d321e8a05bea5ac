# 42.068 4 h: a call pre-empts lower ones only if that makes the room that it needs. Fig. 6f: a talker's release reports its cell.
name: No call gives way in vain, and a talker that loses its channel is told by the channel's release
topology: ../../topologies/scripted-bss.yaml
override:
  mscs: { msc: { bss: { home: { cells: [{ name: here, capacity: 2 }, next] } } } }
only: virtual
covers: [NOT-4, UP-10]
steps:
  - deafen: { who: msc, to: home }
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=next rate=full]
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl
  - expectFlow: [home -> here UPLINK_FREE]
  - together:
      - inject: msc -> home VGCS_SETUP call=drivers groupId=200 priority=3
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=drivers cell=here immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=drivers]
  - together:
      - reconfigure: { cell: here, call: works, rate: half, after: 1ms }
      - reconfigure: { cell: here, call: drivers, rate: half, after: 1ms }
  - wait: 20ms
  - together:
      - inject: msc -> home VGCS_SETUP call=alarm groupId=299 priority=5
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=alarm cell=here immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=alarm rate=full]
  - together:
      - inject: msc -> home VGCS_SETUP call=yard groupId=300 priority=2
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=yard cell=here immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_FAILURE call=yard cause=noRadioResourceAvailable]
  - { expectNo: [home -> msc CLEAR_REQUEST, home -> here CHANNEL_RELEASE], for: 50ms }

  - inject: m-1 -> home UPLINK_ACCESS group=works access=1
  - expectFlow: [home -> msc UPLINK_REQUEST]
  - together:
      - inject: msc -> home VGCS_SETUP call=yard groupId=300 priority=4
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=yard cell=here immediate
  - expectFlow:
      - home -> msc UPLINK_RELEASE_INDICATION call=works cause=preemption
      - home -> msc CLEAR_REQUEST call=drivers
      - home -> msc VGCS_ASSIGNMENT_RESULT call=yard
  - { expectNo: [home -> msc CLEAR_REQUEST call=works, home -> m-1 UPLINK_RELEASE], for: 50ms }
  - together:
      - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
      - inject: msc -> home CLEAR_COMMAND call=yard cause=callControl
      - inject: msc -> home CLEAR_COMMAND call=drivers cause=callControl
      - inject: msc -> home CLEAR_COMMAND call=alarm cause=callControl
