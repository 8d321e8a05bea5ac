# 11.3.7.1: a BSS shows no state of the uplink, and passes on no request, until the MSC has told it. Then the highest request goes first.
name: Requests wait until the BSS knows the state of the uplink, and go on in the order of their priority
topology: ../../topologies/scripted-bss.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
only: virtual
covers: [PRI-2]
steps:
  - deafen: { who: msc, to: home }
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=next rate=full]
  - { expectNo: [any -> any UPLINK_FREE, any -> any UPLINK_BUSY], for: 50ms }
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - inject: msc -> home EMERGENCY_RESET_COMMAND call=works
  - { expectNo: [any -> any UPLINK_FREE, any -> any UPLINK_BUSY], for: 50ms }
  - together:
      - inject: m-1 -> home UPLINK_ACCESS group=works access=1
      - inject: m-1 -> home UPLINK_ACCESS group=works access=2 talkerPriority=privileged
  - expectNo: [home -> here VGCS_UPLINK_GRANT, home -> msc UPLINK_REQUEST, home -> here UPLINK_BUSY, home -> here UPLINK_FREE]
    for: 50ms

  - inject: m-2 -> home PRIORITY_UPLINK_REQUEST call=works connection=2 access=12 identity.tmsi=2 talkerPriority=privileged
  - inject: m-3 -> home PRIORITY_UPLINK_REQUEST call=works connection=3 access=13 identity.tmsi=3 talkerPriority=emergency
  - inject: m-4 -> home PRIORITY_UPLINK_REQUEST call=works connection=4 access=14 identity.tmsi=4 talkerPriority=emergency
  - inject: m-5 -> home PRIORITY_UPLINK_REQUEST call=works connection=5 access=15 identity.tmsi=5 talkerPriority=privileged
  - inject: n-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=6 access=16 identity.tmsi=6 talkerPriority=emergency
  - expectFlow: [home -> n-1 CHANNEL_RELEASE call=works connection=6 cause=normalClearing channel=dedicated]
  - { expectNo: [home -> msc UPLINK_REQUEST, any -> any UPLINK_RELEASE], for: 50ms }
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }

  # One is withdrawn, and one loses its cell, which the MSC clears. Another's cell fails.
  - inject: m-3 -> home UPLINK_RELEASE group=works access=13 cause=normalClearing
  - { expectNo: [home -> msc UPLINK_RELEASE_INDICATION, home -> msc UPLINK_REQUEST], for: 50ms }
  - inject: msc -> home CLEAR_COMMAND call=works cell=next cause=callControl
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - wait: 20ms
  - inject: n-2 -> home PRIORITY_UPLINK_REQUEST call=works connection=7 access=17 identity.tmsi=7 talkerPriority=emergency
  - expectFlow: [home -> n-2 CHANNEL_RELEASE]
  - failCell: next
  - expectFlow: [home -> msc CLEAR_REQUEST call=works cell=next cause=equipmentFailure]
  - { expectNo: [home -> msc UPLINK_RELEASE_INDICATION], for: 50ms }

  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl
  - expectFlow: [home -> here UPLINK_FREE]
  - expectFlow: [home -> msc UPLINK_REQUEST identity.tmsi=4 talkerPriority=emergency cell=here handover=false]
  - { expectNo: [home -> msc UPLINK_REQUEST], beyond: 1, for: 50ms }
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works turn=last cause=requestedOptionNotAuthorized
  - expectFlow:
      - home -> m-4 UPLINK_RELEASE access=14 cause=requestedOptionNotAuthorized
      - home -> msc UPLINK_REQUEST identity.tmsi=2
  - { expectNo: [home -> msc UPLINK_REQUEST], beyond: 1, for: 50ms }

  # A request that waits goes on when the one ahead of it is withdrawn, and is refused when that one wins.
  # The answer to the withdrawn one is slow, and comes after that.
  - delay: { between: [msc, home], by: 30ms }
  - together:
      - inject: m-2 -> home UPLINK_RELEASE group=works access=12 cause=normalClearing
      - inject: msc -> home UPLINK_REJECT_COMMAND call=works turn=last cause=callControl
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION cause=callControl, home -> msc UPLINK_REQUEST identity.tmsi=5]
    within: 20ms
  - heal: [msc, home]
  - inject: m-6 -> home PRIORITY_UPLINK_REQUEST call=works connection=8 access=18 identity.tmsi=8 talkerPriority=privileged
  - { expectNo: [home -> msc UPLINK_REQUEST, home -> m-6 UPLINK_RELEASE], for: 50ms }
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=last talkerPriority=privileged
  - expectFlow:
      - home -> m-6 UPLINK_RELEASE access=18 cause=userBusy
      - home -> here VGCS_UPLINK_GRANT access=15 identifyOnly=false
  - { expectNo: [home -> msc UPLINK_REQUEST], for: 50ms }
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=works]
