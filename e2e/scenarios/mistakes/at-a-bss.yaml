# 11.3.7, proto/a-interface.proto, proto/radio.proto.
name: A BSS passes over orders and frames for what it does not have, and lets no mobile speak for another or for itself
topology: ../../topologies/one-msc.yaml
override: { groupCalls: { yard: { ciphered: true } } }
only: virtual
covers: [UP-1]
steps:
  - together:
      - inject: visitor -> home UPLINK_RELEASE
      - inject: visitor -> home TALKER_INDICATION
      - inject: visitor -> home SETUP connection=5
      - inject: visitor -> home NOTIFICATION_RESPONSE connection=6 call=drivers
  - expectFlow: [home -> visitor CHANNEL_RELEASE connection=6 groupChannel=none]
  - { expectNoRecord: [{ record: dropped, element: home }], for: 50ms }
  - { expectNo: [home -> msc SETUP], for: 0s }
  - together:
      - inject: visitor -> home UPLINK_FREE
      - inject: visitor -> home CHANNEL_REQUEST cell=yonder
  - expectRecord: [&unexpected { record: dropped, element: home, reason: unexpected }, *unexpected]
  - inject: visitor -> home PRIORITY_UPLINK_REQUEST connection=7 call=drivers cell=here
  - expectRecord: [{ record: dropped, element: home, reason: noSuchCall }]

  - call: { by: anna, group: 200 }
  - expect: { anna: talking, ben: { uplink: busy } }
  - together:
      - inject: anna -> home HANDOVER_REQUEST connection=last
      - inject: anna -> home HANDOVER_PERFORMED connection=last
      - inject: anna -> home CLEAR_REQUEST connection=last
      - inject: anna -> home CLEAR_COMPLETE connection=last
      - inject: anna -> home PAGING_RESPONSE connection=last
      - inject: anna -> home CM_SERVICE_REQUEST connection=last
      - inject: anna -> home IMMEDIATE_SETUP connection=last
  - expectRecord: [*unexpected, *unexpected, *unexpected, *unexpected, *unexpected, *unexpected, *unexpected]
  - together:
      - inject: friend -> home DISCONNECT connection=last cell=here
      - inject: friend -> home HANDOVER_ACCESS connection=last fromCell=here cell=next
      - inject: ben -> home UPLINK_RELEASE turn=last call=drivers
      - inject: ben -> home TALKER_INDICATION turn=last group=drivers
      - inject: msc -> home HANDOVER_ACKNOWLEDGE connection=last
      - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=drivers instance=last turn=5
      - inject: msc -> home UPLINK_REJECT_COMMAND call=drivers instance=last turn=5
  - expectRecord: [{ record: dropped, element: home, reason: strangeHandover }]
  - expectRecord: [{ record: dropped, reason: unaskedAcknowledgement }, { record: dropped, reason: unaskedRejection }]
  - expectFlow: [home -> ben UPLINK_RELEASE cause=userBusy]
  - { expect: { anna: talking, ben: listening }, for: 200ms }
  - { expectNo: [home -> msc HANDOVER_PERFORMED, home -> anna PHYSICAL_INFORMATION], for: 0s }
  - end: anna
  - expect: { drivers: none, anna: idle }

  # A set-up for a call that the BSS still has replaces it.
  - inject: msc -> away VGCS_SETUP call=works instance=5005 groupId=400
  - inject: msc -> away VGCS_ASSIGNMENT_REQUEST call=works instance=5005 cell=yonder immediate
  - expectFlow: [away -> msc VGCS_ASSIGNMENT_RESULT]
  - inject: msc -> away VGCS_SETUP call=works instance=5006 groupId=400
  - expectFlow: [away -> yonder CHANNEL_RELEASE call=works cause=callControl]
  - inject: msc -> away CLEAR_COMMAND call=works

  # 7.3: in a ciphered call only access bursts are taken in clear, and nobody is moved to a channel without a key.
  - call: { by: foreman, group: 300 }
  - expect: { foreman: talking, shunter: listening }
  - release: foreman
  - expect: { shunter: { uplink: free } }
  - press: shunter
  - expect: { shunter: { state: talking, channel: group } }
  - wait: 200ms
  - inject: shunter -> home UPLINK_RELEASE turn=last group=yard
  - expectRecord: [{ record: dropped, element: home, reason: notCiphered }]
  - { expectNoRecord: [*unexpected], for: 0s }
  - inject: msc -> home ASSIGNMENT_REQUEST call=yard instance=last connection=last dedicated
  - expectRecord: [{ record: dropped, element: home, reason: noIndividualKey }]
  - inject: home -> here UPLINK_FREE group=yard
  - expectRecord: [{ record: dropped, element: mobiles, reason: unexpected }]
  - { expect: { shunter: { state: talking, channel: group }, anna: { uplink: busy } }, for: 200ms }
