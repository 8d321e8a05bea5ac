# 4.2.2.1: a cell gives up a channel on demand if nobody replies. With GSM timing a reply can be lost, so it asks three times.
name: With GSM timing a cell asks three times for listeners, and any sign of one starts the count again
topology: ../../topologies/scripted-bss.yaml
override: { network: { radio: gsm, timers: { uplinkReply: 1s } } }
only: virtual
covers: [NOT-8]
steps:
  - deafen: { who: msc, to: home }
  - inject: msc -> home VGCS_SETUP call=works groupId=400 priority=1 onDemand
  - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=works cell=here immediate
  - { expectNo: [home -> here UPLINK_FREE, home -> here CHANNEL_RELEASE], for: 1200ms }
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works cause=callControl emergency
  - expectFlow: [&ask home -> here UPLINK_FREE replyRequest emergency, *ask, *ask]
  - inject: m-1 -> home UPLINK_ACCESS group=works reply
  - { expectFlow: [*ask, *ask, *ask], within: 3100ms }
  - { expectNo: [home -> here VGCS_UPLINK_GRANT, home -> here CHANNEL_RELEASE], for: 50ms }
  - inject: m-1 -> home NOTIFICATION_RESPONSE call=works connection=1
  - { expectFlow: [*ask, *ask, *ask], within: 3100ms }

  # A request keeps the channel of its own cell for as long as it has no answer.
  - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=2 access=2 identity.tmsi=1 talkerPriority=privileged
  - { expectNo: [*ask, home -> here CHANNEL_RELEASE], for: 2200ms }
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works turn=last cause=requestedOptionNotAuthorized
  - expectFlow: [*ask, *ask, *ask, home -> here CHANNEL_RELEASE cause=noListeners groupChannel groupChannel.channel=none]
    within: 4100ms
  - { expectNo: [*ask, home -> here CHANNEL_RELEASE], beyond: 3, for: 4500ms }

  # The next channel has its own three requests.
  - inject: m-1 -> home NOTIFICATION_RESPONSE call=works connection=3
  - { expectFlow: [*ask, *ask, *ask], within: 3100ms }
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=works]
