# 7.2 i, fig. 4d, 4e: a request by the RACH is granted after the MSC's answer, and a BSS forwards one emergency reset at a time.
name: A request by the RACH may be repeated, and resets go to the MSC one at a time
topology: ../../topologies/scripted-bss.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
only: virtual
covers: [PRI-2, PRI-9]
steps:
  - deafen: { who: msc, to: home }
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=next rate=full]
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=normal
  - expectFlow: [home -> here UPLINK_BUSY]
  - inject: m-1 -> home UPLINK_ACCESS group=works access=10 talkerPriority=privileged
  - { expectNo: [home -> here VGCS_UPLINK_GRANT], for: 50ms }
  - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=1 access=11 identity.tmsi=1 talkerPriority=privileged
  - expectFlow: [home -> msc UPLINK_REQUEST identity.tmsi=1 talkerPriority=privileged]
  - { expectNo: [home -> here VGCS_UPLINK_GRANT, home -> here UPLINK_BUSY], for: 50ms }
  - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=2 access=11 identity.tmsi=1 talkerPriority=privileged
  - expectFlow: [home -> m-1 CHANNEL_RELEASE connection=2]
  - { expectNo: [home -> here VGCS_UPLINK_GRANT, home -> msc UPLINK_REQUEST, home -> m-1 UPLINK_RELEASE], for: 50ms }

  # A lower holder leaves the request standing. The mobile has missed its grant, and gets it again until it has named itself.
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works talkerPriority=normal
  - { expectNo: [home -> m-1 UPLINK_RELEASE], for: 50ms }
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=last talkerPriority=privileged
  - expectFlow:
      - home -> here VGCS_UPLINK_GRANT access=11
      - home -> here UPLINK_BUSY talkerPriority=privileged access=11 emergency=false
  - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=3 access=11 identity.tmsi=1 talkerPriority=privileged
  - expectFlow: [home -> here VGCS_UPLINK_GRANT access=11, home -> here UPLINK_BUSY talkerPriority=privileged]
  - inject: m-1 -> home TALKER_INDICATION group=works turn=last identity.tmsi=1
  - expectFlow: [home -> msc UPLINK_REQUEST_CONFIRM]
  - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=4 access=11 identity.tmsi=1 talkerPriority=privileged
  - { expectNo: [home -> here VGCS_UPLINK_GRANT, home -> msc UPLINK_REQUEST], for: 50ms }

  # The reference alone does not make it the same request, and neither does the mobile alone.
  - inject: m-2 -> home PRIORITY_UPLINK_REQUEST call=works connection=5 access=11 identity.tmsi=2 talkerPriority=privileged
  - expectFlow: [home -> m-2 UPLINK_RELEASE access=11 cause=userBusy]
  - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=6 access=12 identity.tmsi=1 talkerPriority=emergency
  - expectFlow: [home -> msc UPLINK_REQUEST talkerPriority=emergency]

  # The higher request is withdrawn, but its acknowledgement has displaced the talker.
  - inject: m-1 -> home UPLINK_RELEASE group=works access=12 cause=normalClearing
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION]
  - { expectNo: [home -> here UPLINK_FREE], for: 50ms }
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works turn=last talkerPriority=emergency emergency
  - expectFlow: [home -> m-1 UPLINK_RELEASE access=11 cause=preemption, home -> here UPLINK_FREE emergency]
  - { expectNo: [home -> msc UPLINK_REQUEST_CONFIRM], for: 50ms }
  - inject: m-2 -> home PRIORITY_UPLINK_REQUEST call=yard connection=7 access=13 identity.tmsi=2 talkerPriority=privileged
  - expectFlow: [home -> m-2 CHANNEL_RELEASE connection=7]
  - expectRecord: [{ record: dropped, element: home, reason: noSuchCall }]

  - together:
      - inject: m-3 -> home PRIORITY_UPLINK_REQUEST call=works connection=8 access=14 identity.tmsi=3 emergencyReset
      - inject: n-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=9 access=15 identity.tmsi=4 emergencyReset
      - inject: m-5 -> home PRIORITY_UPLINK_REQUEST call=works connection=10 access=16 identity.tmsi=5 emergencyReset
  - { expectFlow: [home -> msc EMERGENCY_RESET_INDICATION identity.tmsi=3 cell=here], within: 20ms }
  - { expectNo: [home -> msc EMERGENCY_RESET_INDICATION], beyond: 1, for: 280ms }
  - { expectFlow: [home -> msc EMERGENCY_RESET_INDICATION identity.tmsi=4 cell=next], within: 40ms }
  - { expectNo: [home -> msc UPLINK_REQUEST], for: 50ms }
  - inject: msc -> home EMERGENCY_RESET_COMMAND call=works
  - { expectNo: [home -> msc EMERGENCY_RESET_INDICATION], for: 100ms }

  # The command ends the wait as well, so the next reset goes at once and has its full time.
  - together:
      - inject: m-3 -> home PRIORITY_UPLINK_REQUEST call=works connection=8 access=17 identity.tmsi=3 emergencyReset
      - inject: m-6 -> home PRIORITY_UPLINK_REQUEST call=works connection=9 access=18 identity.tmsi=6 emergencyReset
  - { expectFlow: [home -> msc EMERGENCY_RESET_INDICATION identity.tmsi=3], within: 20ms }
  - { expectNo: [home -> msc EMERGENCY_RESET_INDICATION], beyond: 1, for: 250ms }
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - { expectNo: [home -> msc EMERGENCY_RESET_INDICATION], for: 400ms }

  # Of the resets that wait, the BSS keeps the last 16.
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=works cell=next rate=full]
  - together:
      - &reset { inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=1 access=1 identity.tmsi=1 emergencyReset }
      - inject: m-2 -> home PRIORITY_UPLINK_REQUEST call=works connection=2 access=2 identity.tmsi=2 emergencyReset
      - inject: m-3 -> home PRIORITY_UPLINK_REQUEST call=works connection=3 access=3 identity.tmsi=3 emergencyReset
  - together: [*reset, *reset, *reset, *reset, *reset, *reset, *reset, *reset, *reset, *reset, *reset, *reset, *reset, *reset, *reset]
  - { expectFlow: [home -> msc EMERGENCY_RESET_INDICATION identity.tmsi=3], within: 350ms }
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=works]
