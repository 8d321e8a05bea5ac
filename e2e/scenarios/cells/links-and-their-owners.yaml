# proto/radio.proto, a-interface.proto: a connection belongs to the mobile that opened it, and ends when the MSC has cleared it.
name: A BSS carries a connection for its own mobile only, and drops what no peer should send
topology: ../../topologies/scripted-bss.yaml
only: virtual
steps:
  - deafen: { who: msc, to: home }
  - together:
      - inject: m-1 -> home CM_SERVICE_REQUEST connection=1 identity.tmsi=1
      - inject: m-2 -> home IMMEDIATE_SETUP connection=2 identity.tmsi=2 groupId=300
      - inject: n-1 -> home PAGING_RESPONSE connection=3 identity.tmsi=3
      - inject: m-4 -> home CHANNEL_REQUEST access=4
  - expectFlow:
      - home -> msc CM_SERVICE_REQUEST cell=here
      - home -> msc IMMEDIATE_SETUP cell=here
      - home -> msc PAGING_RESPONSE cell=next
      - home -> m-4 IMMEDIATE_ASSIGNMENT access=4
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - inject: n-1 -> home RP_DATA connection=3 shortMessage.id=s-1 shortMessage.tpdu=01000d91948153010000f2000002c834
  - { expectNoRecord: [{ record: dropped, element: home }], for: 30ms }
  - together:
      - inject: m-1 -> home IDENTITY_RESPONSE connection=1 imsi=m-1
      - inject: msc -> home IDENTITY_REQUEST connection=2
      - inject: msc -> home RP_ACK connection=3 id=s-1
  - expectFlow:
      - home -> msc IDENTITY_RESPONSE connection=1
      - home -> m-2 IDENTITY_REQUEST channel=dedicated sacch=false
      - home -> n-1 RP_ACK sacch=false
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - together:
      - inject: m-2 -> home IDENTITY_RESPONSE connection=1 imsi=m-2
      - inject: m-2 -> home IDENTITY_RESPONSE connection=9 imsi=m-2
      - inject: msc -> home IDENTITY_REQUEST connection=9
  - { expectNo: [home -> msc IDENTITY_RESPONSE, any -> any IDENTITY_REQUEST connection=9 channel=dedicated], for: 50ms }
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - inject: m-2 -> home CM_SERVICE_REQUEST connection=1 identity.tmsi=2
  - { expectNo: [home -> msc CM_SERVICE_REQUEST], for: 50ms }
  - inject: m-1 -> home HANDOVER_REQUEST connection=1
  - expectRecord: [{ record: dropped, element: home, reason: unexpected }]
  - inject: m-1 -> home HANDOVER_PERFORMED connection=1
  - expectRecord: [{ record: dropped, element: home, reason: unexpected }]
  - inject: m-1 -> home CLEAR_REQUEST connection=1
  - expectRecord: [{ record: dropped, element: home, reason: unexpected }]
  - inject: m-1 -> home CLEAR_COMPLETE connection=1
  - expectRecord: [{ record: dropped, element: home, reason: unexpected }]
  - inject: m-1 -> home UPLINK_FREE
  - expectRecord: [{ record: dropped, element: home, reason: unexpected }]
  - inject: m-9 -> home CHANNEL_REQUEST cell=far access=1
  - expectRecord: [{ record: dropped, element: home, reason: unexpected }]

  # Frames for a call that is not there are late, and not wrong.
  - together:
      - inject: m-1 -> home UPLINK_ACCESS group=works access=1
      - inject: m-1 -> home UPLINK_ACCESS group=works reply
      - inject: m-1 -> home TALKER_INDICATION group=works turn=7
      - inject: m-1 -> home UPLINK_RELEASE group=works turn=7
      - inject: m-1 -> home UPLINK_RELEASE turn=1
      - inject: m-1 -> home NOTIFICATION_RESPONSE call=works connection=7
  - expectFlow: [home -> m-1 CHANNEL_RELEASE connection=7 groupChannel=none]
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }

  # A location update is answered once.
  - inject: m-5 -> home LOCATION_UPDATING_REQUEST imsi=m-5
  - expectFlow: [home -> msc LOCATION_UPDATING_REQUEST imsi=m-5 connection]
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - inject: msc -> home LOCATION_UPDATING_REJECT connection=last cause=congestion
  - expectFlow: [home -> m-5 LOCATION_UPDATING_REJECT cause=congestion]
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - inject: msc -> home LOCATION_UPDATING_REJECT connection=last cause=congestion
  - { expectNo: [home -> m-5 LOCATION_UPDATING_REJECT], for: 50ms }

  # The MSC is asked once to clear a link.
  - together:
      - inject: m-1 -> home DISCONNECT connection=1 cause=leftArea
      - inject: m-1 -> home DISCONNECT connection=1 cause=leftArea
  - expectFlow: [home -> msc CLEAR_REQUEST connection=1 cause=leftArea]
  - { expectNo: [home -> msc CLEAR_REQUEST], beyond: 1, for: 50ms }
  - inject: msc -> home CLEAR_COMMAND connection=1 cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE connection=1]
  - inject: m-1 -> home CM_SERVICE_REQUEST connection=71 identity.tmsi=1 service=telephony

  # A high call is notified to the links that are up, in the cells where they are now.
  - inject: m-2 -> home DISCONNECT connection=2 cause=normalClearing
  - wait: 20ms
  - inject: msc -> home VGCS_SETUP call=alarm groupId=299 priority=5
  - wait: 30ms
  - together:
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=alarm cell=here immediate
      - inject: msc -> home VGCS_ASSIGNMENT_REQUEST call=alarm cell=next immediate
  - { expectFlow: [home -> n-1 NOTIFICATION_FACCH call=alarm], within: 30ms }
  - { expectNo: [home -> m-2 NOTIFICATION_FACCH], for: 50ms }
  - inject: m-1 -> home CC_SETUP connection=71 transaction=1 called=4912
  - { expectFlow: [home -> m-1 NOTIFICATION_FACCH call=alarm], within: 30ms }
  - inject: msc -> home CC_SETUP connection=3 transaction=9
  - { expectFlow: [home -> n-1 NOTIFICATION_FACCH call=alarm], within: 30ms }
  - inject: m-1 -> home HANDOVER_ACCESS cell=next connection=71 fromCell=here area=msc
  - expectFlow: [home -> msc HANDOVER_PERFORMED cell=next]
  - { expectNo: [home -> m-1 NOTIFICATION_FACCH cell=here], for: 5s }
  - { expectFlow: [home -> m-1 NOTIFICATION_FACCH cell=next, home -> m-1 NOTIFICATION_FACCH cell=next], within: 0s }
  - inject: msc -> home CLEAR_COMMAND call=alarm cause=callControl
  - expectFlow: [home -> msc CLEAR_COMPLETE call=alarm cell=none]

  # A failed cell hears nothing and says nothing.
  - inject: n-1 -> home DISCONNECT connection=3 cause=normalClearing
  - expectFlow: [home -> msc CLEAR_REQUEST connection=3]
  - inject: n-2 -> home LOCATION_UPDATING_REQUEST imsi=n-2
  - expectFlow: [home -> msc LOCATION_UPDATING_REQUEST imsi=n-2]
  - inject: m-6 -> home CM_SERVICE_REQUEST connection=6 identity.tmsi=6
  - expectFlow: [home -> msc CM_SERVICE_REQUEST connection=6]
  - failCell: next
  - expectFlow: [home -> msc CLEAR_REQUEST connection=71 cause=equipmentFailure]
  - { expectNo: [home -> msc CLEAR_REQUEST], beyond: 1, for: 50ms }
  - together:
      - inject: n-2 -> home CM_SERVICE_REQUEST connection=8 identity.tmsi=8
      - inject: msc -> home CLEAR_COMMAND connection=71 cause=callControl
  - { expectNo: [home -> msc CM_SERVICE_REQUEST, home -> m-1 CHANNEL_RELEASE], for: 50ms }
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - reorganisePaging: next
  - { expectNo: [home -> next SYSTEM_INFORMATION], for: 50ms }
  - failCell: next
  - { expectNo: [home -> next SYSTEM_INFORMATION], for: 50ms }
  - restoreCell: here
  - { expectNo: [home -> here SYSTEM_INFORMATION], for: 50ms }
  - reset: all
  - expectFlow: [home -> next SYSTEM_INFORMATION inService]
