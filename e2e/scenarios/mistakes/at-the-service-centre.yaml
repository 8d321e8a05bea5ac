# TS 23.040 9.2.3.12, 10.2. Each TPDU is an SMS-SUBMIT of "Hi" to 4918351000002, unless a comment says otherwise.
name: The service centre refuses a forged or damaged submission, and honours the validity that a sound one asks for
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-5]
steps:
  - loseRadio: driver2
  - inject: controller -> smsc MO_FORWARD_SM originator=4918351000001 shortMessage.id=4918351000001-1 shortMessage.tpdu=01000d91948153010000f2000002c834
  - expectFlow: [&forged smsc -> controller SUBMIT_REPORT cause=requestedOptionNotAuthorized]
  - inject: controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=4918351000001-1 shortMessage.tpdu=last
  - expectFlow: [*forged]
  - inject: controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=493010001 shortMessage.tpdu=last
  - expectFlow: [*forged]
  - inject: north -> sms-gmsc MO_FORWARD_SM originator=49301000 shortMessage.id=49301000-1 shortMessage.tpdu=last
  - expectFlow: [sms-gmsc -> north SUBMIT_REPORT cause=requestedOptionNotAuthorized]
  # An id has at most 64 characters.
  - inject: controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=49301000-12345678901234567890123456789012345678901234567890123456 shortMessage.tpdu=last
  - expectFlow: [*forged]
  - inject: controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=49301000-1234567890123456789012345678901234567890123456789012345 shortMessage.tpdu=last validity=2000
  - expectFlow: [&taken smsc -> controller SUBMIT_REPORT cause=none recipient=4918351000002]
  - { expectRecord: [&expired { record: shortMessage, to: driver2, outcome: expired }], within: 5s }

  # Cut short, and an SMS-DELIVER.
  - inject: controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=49301000-2 shortMessage.tpdu=01000d91
  - expectFlow: [&damaged smsc -> controller SUBMIT_REPORT cause=unspecified]
  - inject: controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=49301000-3 shortMessage.tpdu=0408919403010000004210102100000002c834
  - expectFlow: [*damaged]

  # Valid until 12:00:30 on the day that virtual time begins, and then for 5 min.
  - kill: hlr
  - inject: controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=49301000-4 shortMessage.tpdu=19000d91948153010000f200004210102100030002c834
  - expectFlow: [*taken]
  - { expectNoRecord: [*expired], for: 20s }
  - { expectRecord: [*expired], within: 10s }
  - inject: controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=49301000-5 shortMessage.tpdu=11000d91948153010000f200000002c834
  - { expectNoRecord: [*expired], for: 299s }
  - { expectRecord: [*expired], within: 2s }
  - start: hlr

  # TP-SRR asks for a report of success too, which `silent` overrides.
  - regainRadio: driver2
  - expect: { driver2: { registered: true } }
  - inject: controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=49301000-6 shortMessage.tpdu=21000d91948153010000f2000002c834
  - expectFlow: [smsc -> controller MESSAGE_TRANSFER shortMessage.id=report-49301000-6 shortMessage.about=49301000-6]
  - inject: controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=49301000-7 shortMessage.tpdu=21000d91948153010000f2000002c834 silent
  - expect: { driver2: { inbox: [Hi, Hi] } }
  - expectNo: [smsc -> controller MESSAGE_TRANSFER]
  # Of several parts, the last one is reported on, under the first one's id.
  - inject: controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=49301000-8 shortMessage.tpdu=21000d91948153010000f2000002c834 furtherParts.id=49301000-9 furtherParts.tpdu=21000d91948153010000f2000002c834
  - expectFlow: [smsc -> controller MESSAGE_TRANSFER shortMessage.id=report-49301000-9 shortMessage.about=49301000-8]
  - { expectNo: [smsc -> controller MESSAGE_TRANSFER], beyond: 1 }

  - together:
      - inject: controller -> smsc VGCS_TERMIN
      - inject: controller -> smsc DELIVERY_REPORT request=99 copies=4918351000001
      - inject: sms-gmsc -> smsc ALERT_SERVICE_CENTRE msisdn=4999
  - expectRecord: [&dropped { record: dropped, element: smsc, reason: unexpected }]
  - { expectNoRecord: [*dropped], beyond: 1, for: 50ms }
