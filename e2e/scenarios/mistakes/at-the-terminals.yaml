# TS 24.008 4.3.3, TS 24.011 8.2.5.4.
name: A terminal says who it is, refuses a damaged text, and passes over what is not meant for it
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [SMS-10]
steps:
  - together:
      - inject: msc -> controller VGCS_TERMIN
      - inject: smsc -> controller VGCS_TERMIN
      - inject: msc -> controller REL circuit=9
      - inject: smsc -> controller SUBMIT_REPORT id=none
  - expectRecord: [&line { record: dropped, element: controller, reason: unexpected }, *line]
  - { expectNoRecord: [*line], beyond: 2, for: 50ms }
  - inject: msc -> controller IAM circuit=5 calling=4912
  - expect: { controller: connected }
  - inject: msc -> controller IAM circuit=5 calling=4913
  - expectRecord: [*line]
  - inject: msc -> controller REL circuit=5
  - expect: { controller: idle }

  # The second is sound, but it is an SMS-SUBMIT.
  - inject: smsc -> controller MESSAGE_TRANSFER request=7 shortMessage.id=a shortMessage.tpdu=04
  - expectFlow: [controller -> smsc DELIVERY_REPORT request=7 id=a cause=unspecified]
  - expectRecord: [{ record: dropped, element: controller, reason: damagedTpdu }]
  - inject: smsc -> controller MESSAGE_TRANSFER request=8 shortMessage.id=b shortMessage.tpdu=01000d91948153010000f2000002c834
  - expectFlow: [controller -> smsc DELIVERY_REPORT request=8 cause=unspecified]

  # An answer about another text settles nothing.
  - delay: { between: [controller, smsc], by: 100ms }
  - sms: { by: controller, to: friend, text: Again }
  - expectFlow: [controller -> smsc MO_FORWARD_SM]
  - inject: smsc -> controller SUBMIT_REPORT id=other cause=congestion
  - expect: { controller: { report: accepted } }
  - heal: [controller, smsc]

  - together:
      - inject: home -> friend PAGING_REQUEST
      - inject: home -> visitor IDENTITY_REQUEST connection=5
      - inject: home -> visitor VGCS_SMS_INFORMATION call=drivers
      - inject: home -> visitor NOTIFICATION_FACCH call=drivers
      - inject: home -> here CHANNEL_RELEASE
      - inject: home -> here UPLINK_FREE group=drivers
      - inject: home -> here NOTIFICATION_FACCH group=drivers paging.imsi=visitor
  - { expectNoRecord: [&fleet { record: dropped, element: mobiles, reason: unexpected }], beyond: 1, for: 50ms }
  - expectRecord: [*fleet]
  - { expectNo: [visitor -> home IDENTITY_RESPONSE, visitor -> home CHANNEL_REQUEST], for: 0s }
  - inject: home -> here VGCS_TERMIN
  - expectRecord: [*fleet]

  - call: { by: anna, group: 200 }
  - expect: { anna: talking, ben: listening }
  - inject: home -> anna IDENTITY_REQUEST connection=last channel=dedicated
  - expectFlow: [anna -> home IDENTITY_RESPONSE imsi=anna]
  - { expectNoRecord: [*fleet], for: 0s }
  - inject: home -> anna RP_DATA connection=last shortMessage.id=c shortMessage.tpdu=04 channel=dedicated
  - expectFlow: [anna -> home RP_ERROR id=c cause=unspecified]
  - expectRecord: [&damaged { record: dropped, element: mobiles, reason: damagedTpdu }]
  - inject: home -> here VGCS_SMS_INFORMATION call=drivers group=drivers shortMessage.id=d shortMessage.tpdu=04
  - expectRecord: [*damaged]
  - inject: home -> here VGCS_TERMIN group=drivers
  - expectRecord: [*fleet]
  - wait: 50ms
  - inject: home -> anna SETUP connection=last channel=dedicated
  - expectRecord: [*fleet]
  - together:
      - inject: home -> anna CONNECT connection=last call=yard channel=dedicated
      - inject: home -> anna PHYSICAL_INFORMATION connection=last
      - inject: home -> anna HANDOVER_FAILURE connection=last
      - inject: home -> anna RELEASE connection=last transaction=1 channel=dedicated
      - inject: home -> anna RP_ACK connection=last id=none channel=dedicated
      - inject: home -> anna CHANNEL_RELEASE connection=5 channel=dedicated
      - inject: home -> anna UPLINK_RELEASE turn=5
      - inject: away -> anna UPLINK_RELEASE turn=last cell=yonder
      - inject: away -> anna TERMINATION connection=last cell=yonder
      - inject: home -> anna VGCS_SMS_INFORMATION call=yard shortMessage.id=e shortMessage.tpdu=0408919403010000004210102100000002c834
  - { expect: { anna: { state: talking, call: drivers, inbox: [] }, ben: { inbox: [] } }, for: 200ms }
  - { expectNoRecord: [{ record: dropped, element: mobiles }], for: 0s }
