# 11.3.7.1: a mobile takes only the answers that carry its request reference. The scenario plays the BSS.
name: A requester heeds its own grants and refusals, and shows why it was refused
topology: ../../topologies/one-msc.yaml
only: virtual
steps:
  - inject: home -> here NOTIFICATION_NCH call=drivers instance=1 groupId=200 serial=10 priority=3 channel=5
  - expect: { ben: { state: listening, uplink: none } }
  # With no word of the uplink a press is denied after T3128.
  - press: ben
  - { expect: { ben: requesting }, within: 0s, for: 950ms }
  - { expect: { ben: { state: listening, cause: busy } }, within: 100ms }
  - inject: home -> here UPLINK_FREE group=drivers
  - { expectNo: [any -> home UPLINK_ACCESS], for: 50ms }
  - inject: home -> here UPLINK_FREE group=drivers replyRequest
  - expectFlow: [any -> home UPLINK_ACCESS reply]
  - { expectNo: [ben -> home UPLINK_ACCESS], beyond: 1, for: 50ms }

  - &press { press: ben }
  - &asks { expectFlow: [ben -> home UPLINK_ACCESS], within: 10ms }
  - inject: home -> ben UPLINK_RELEASE access=1 turn=1 cause=congestion group=drivers
  - { expect: { ben: requesting }, within: 0s, for: 50ms }
  - inject: home -> here UPLINK_FREE group=drivers
  - { expectNo: [ben -> home UPLINK_ACCESS], for: 50ms }
  - release: ben

  # Each cause of a refusal is shown in the terms of the user.
  - *press
  - *asks
  - inject: home -> ben UPLINK_RELEASE access=last turn=1 cause=callControl group=drivers
  - expect: { ben: { state: listening, cause: busy } }
  - *press
  - *asks
  - inject: home -> ben UPLINK_RELEASE access=last turn=1 cause=congestion group=drivers
  - expect: { ben: { state: listening, cause: congestion } }
  - *press
  - *asks
  - inject: home -> ben UPLINK_RELEASE access=last turn=1 cause=noRadioResourceAvailable group=drivers
  - expect: { ben: { state: listening, cause: congestion } }
  - *press
  - *asks
  - inject: home -> ben UPLINK_RELEASE access=last turn=1 cause=equipmentFailure group=drivers
  - expect: { ben: { state: listening, cause: radioLost } }
  - *press
  - *asks
  - inject: home -> ben UPLINK_RELEASE access=last turn=1 cause=radioInterfaceFailure group=drivers
  - expect: { ben: { state: listening, cause: radioLost } }
  - *press
  - *asks
  - inject: home -> ben UPLINK_RELEASE access=last turn=1 cause=preemption group=drivers
  - expect: { ben: { state: listening, cause: preempted } }
  - *press
  - *asks
  - inject: home -> ben UPLINK_RELEASE access=last turn=1 cause=notSubscribed group=drivers
  - expect: { ben: { state: listening, cause: notSubscribed } }
  - *press
  - *asks
  - inject: home -> ben UPLINK_RELEASE access=last turn=1 cause=noSuchCall group=drivers
  - expect: { ben: { state: listening, cause: noSuchCall } }
  - *press
  - *asks
  - inject: home -> ben UPLINK_RELEASE access=last turn=1 cause=unknownSubscriber group=drivers
  - expect: { ben: { state: listening, cause: notAuthorized } }
  - *press
  - *asks
  - inject: home -> ben UPLINK_RELEASE access=last turn=1 cause=authenticationFailure group=drivers
  - expect: { ben: { state: listening, cause: notAuthorized } }
  - *press
  - *asks
  - inject: home -> ben UPLINK_RELEASE access=last turn=1 cause=notOriginator group=drivers
  - expect: { ben: { state: listening, cause: notAuthorized } }

  # It names itself once, and does not talk before the second grant.
  - press: { by: ben, priority: privileged }
  - *asks
  - &identify { inject: home -> here VGCS_UPLINK_GRANT group=drivers access=last turn=7 identifyOnly }
  - expectFlow: [ben -> home TALKER_INDICATION turn=7]
  - *identify
  - { expectNo: [ben -> home TALKER_INDICATION], for: 50ms }
  # The UPLINK_BUSY for its own request does not deny it, and one for another of that priority does.
  - inject: home -> here UPLINK_BUSY group=drivers talkerPriority=privileged turn=7 access=last
  - { expect: { ben: requesting }, within: 0s, for: 50ms }
  - inject: home -> here UPLINK_BUSY group=drivers talkerPriority=privileged turn=8
  - expect: { ben: { state: listening, cause: busy } }
  - expectFlow: [ben -> home UPLINK_RELEASE access]
  - inject: home -> here CHANNEL_RELEASE call=drivers serial=11

  # A talker is muted until it is told otherwise.
  - inject: home -> next NOTIFICATION_NCH call=drivers instance=1 groupId=200 serial=10 priority=3 channel=6
  - expect: { cleo: listening }
  - inject: home -> next UPLINK_FREE group=drivers
  - expect: { cleo: { uplink: free } }
  - press: cleo
  - expectFlow: [cleo -> home UPLINK_ACCESS]
  - inject: home -> next VGCS_UPLINK_GRANT group=drivers access=last turn=9
  - expect: { cleo: { state: talking, muted: true } }
  - inject: home -> cleo SET_PARAMETER group=drivers connection=9 downlinkAttached
  - expect: { cleo: { state: talking, muted: false } }
  - inject: home -> next CHANNEL_RELEASE call=drivers serial=11 cause=noRadioResourceAvailable groupChannel.call=1200 groupChannel.instance=1 groupChannel.groupId=200 groupChannel.serial=11 groupChannel.priority=3
  - expect: { cleo: { state: idle, cause: congestion, notified: [drivers] } }
  - inject: home -> next CHANNEL_RELEASE call=drivers serial=12
  - expect: { cleo: { notified: [] } }
