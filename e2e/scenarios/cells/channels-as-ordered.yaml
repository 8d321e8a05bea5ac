# proto/a-interface.proto, 4.2.2.1, fig. 7: a BSS assigns and clears the channels of a call's present life, and reports room once.
name: A BSS assigns, keeps and clears channels as its MSC orders, and reports room that was wanted
topology: ../../topologies/scripted-bss.yaml
override:
  mscs: { msc: { bss: { home: { cells: [{ name: here, capacity: 1 }, next] } } } }
only: virtual
covers: [NOT-7, NOT-4, CALL-10]
steps:
  - deafen: { who: msc, to: home }
  - inject: msc -> home VGCS_SETUP call=works instance=7 groupId=400 priority=1 acknowledge
  - wait: 30ms
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works instance=7 cell=here immediate
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT instance=7 rate=full, home -> here NOTIFICATION_NCH instance=7 acknowledge]
    within: 15ms
  - { expectNo: [home -> here NOTIFICATION_NCH], beyond: 3, for: 50ms }

  # A new life of the call ends the old one.
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1
  - expectFlow: [&end home -> here CHANNEL_RELEASE call=works cause=callControl channel=group, *end, *end]
  - { expectNo: [home -> here CHANNEL_RELEASE], beyond: 3, for: 50ms }
  - { expectNo: [home -> msc CELL_AVAILABLE], for: 50ms }
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl
  - expectFlow: [home -> here UPLINK_FREE]

  # A call on demand is notified without a channel, and gets one only if the cell has room.
  - inject: msc -> home VGCS_SETUP call=yard groupId=300 priority=1 onDemand
  - wait: 30ms
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=yard cell=here
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_RESULT call=yard rate=none]
  - inject: m-1 -> home NOTIFICATION_RESPONSE call=yard connection=1
  - expectFlow: [home -> m-1 CHANNEL_RELEASE connection=1 groupChannel=none]
  - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=yard connection=1 access=1 talkerPriority=privileged
  - expectRecord: [{ record: dropped, element: home, reason: noSuchCall }]
  - reconfigure: { cell: here, call: yard }
  - { expectNo: [any -> any VGCS_RECONFIGURE], for: 50ms }
  - inject: msc -> home CLEAR_COMMAND call=yard cause=callControl
  - expectFlow: [home -> here CHANNEL_RELEASE call=yard channel=common]
  - { expectNo: [home -> here CHANNEL_RELEASE], beyond: 3, for: 50ms }

  # The lower call loses its cell with a request and a handover under way. Neither had a grant, so CLEAR_REQUEST reports it.
  - inject: m-2 -> home PRIORITY_UPLINK_REQUEST call=works connection=2 access=2 identity.tmsi=2 talkerPriority=privileged
  - inject: msc -> home PREPARE_HANDOVER connection=3 cell=here fromCell=far area=msc imsi=m-3 call=works
  - wait: 20ms
  - inject: m-3 -> home HANDOVER_ACCESS call=works connection=3 fromCell=far identity.tmsi=3 reference=last
  - inject: m-4 -> home PRIORITY_UPLINK_REQUEST call=works connection=4 access=4 identity.tmsi=4 talkerPriority=privileged
  - wait: 20ms
  - inject: msc -> home VGCS_SETUP call=alarm groupId=299 priority=5 onDemand
  - wait: 30ms
  - together:
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=alarm cell=here
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=alarm cell=next
      - inject: msc -> home UPLINK_SEIZED_COMMAND call=alarm talkerPriority=normal
  - { expectFlow: [home -> here NOTIFICATION_FACCH call=alarm group=works], within: 30ms }
  - inject: m-1 -> home NOTIFICATION_RESPONSE call=alarm connection=1
  - expectFlow:
      - home -> m-1 CHANNEL_RELEASE groupChannel.channel
      - home -> m-3 HANDOVER_FAILURE cause=preemption
      - home -> here UPLINK_BUSY call=alarm
  - expectFlow:
      - home -> msc UPLINK_RELEASE_INDICATION turn=3 cause=callControl
      - home -> msc CLEAR_REQUEST call=works cell=here cause=preemption
  - { expectNo: [home -> msc UPLINK_REQUEST, home -> m-2 UPLINK_RELEASE], for: 50ms }
  - inject: m-1 -> home NOTIFICATION_RESPONSE call=alarm connection=1
  - expectFlow: [home -> m-1 CHANNEL_RELEASE groupChannel.channel]
  - { expectNo: [home -> here NOTIFICATION_NCH], for: 50ms }
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=next immediate
  - wait: 20ms
  - inject: n-1 -> home NOTIFICATION_RESPONSE call=alarm connection=5
  - expectFlow: [home -> next NOTIFICATION_NCH call=alarm, home -> next NOTIFICATION_FACCH call=alarm group=works]
    within: 30ms
  - inject: msc -> home CLEAR_COMMAND call=alarm cause=callControl
  - expectFlow: [home -> msc CELL_AVAILABLE cell=here]
  - { expectNo: [home -> msc CELL_AVAILABLE cell=next], for: 50ms }
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - inject: msc -> home CLEAR_COMMAND call=works cell=here cause=callControl
  - { expectNo: [home -> msc CELL_AVAILABLE], for: 50ms }

  # A low call that gets its channel on demand is not notified into the others.
  - inject: msc -> home VGCS_SETUP call=yard groupId=300 priority=1 onDemand
  - wait: 30ms
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=yard cell=next
  - wait: 20ms
  - inject: n-1 -> home NOTIFICATION_RESPONSE call=yard connection=5
  - { expectNo: [home -> next NOTIFICATION_FACCH], for: 50ms }
  - reconfigure: { cell: next, call: yard, after: 100ms }
  - inject: msc -> home CLEAR_COMMAND call=yard cause=callControl
  - { expectNo: [home -> next NOTIFICATION_NCH], for: 200ms }

  # A burst counts on the channel before the last reconfiguration, and not on one before that.
  - delay: { between: [mobiles, home], by: 100ms }
  - inject: n-2 -> home UPLINK_ACCESS group=works access=6
  - reconfigure: { cell: next, call: works, after: 10ms }
  - wait: 20ms
  - reconfigure: { cell: next, call: works, after: 10ms }
  - { expectNo: [home -> next VGCS_UPLINK_GRANT], for: 150ms }
  - inject: n-2 -> home UPLINK_ACCESS group=works access=7
  - reconfigure: { cell: next, call: works, after: 10ms }
  - expectFlow: [home -> next VGCS_UPLINK_GRANT access=7]
  - heal: [mobiles, home]

  # The release of the channel tells a talker that is on it.
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> next CHANNEL_RELEASE call=works]
  - { expectNo: [home -> n-2 UPLINK_RELEASE, home -> msc UPLINK_RELEASE_INDICATION], for: 50ms }
