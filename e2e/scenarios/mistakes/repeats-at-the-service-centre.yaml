# TS 23.040 9.2.3.24.1. The TPDUs are SMS-SUBMITs of "Hi" to 4918351000002, and the parts of texts to the drivers' call.
name: The service centre knows a repeated submission at every stage, and keeps the parts of two texts apart
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-5]
steps:
  - loseRadio: driver2
  - inject: &first controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=49301000-a shortMessage.tpdu=01000d91948153010000f2000002c834
  - expectFlow: [smsc -> sms-gmsc MESSAGE_TRANSFER more=false]
  - inject: *first
  - expectFlow: [&taken smsc -> controller SUBMIT_REPORT cause=none]
  - regainRadio: driver2
  - { expectRecord: [&done { record: shortMessage, outcome: delivered }], within: 8s }
  - { expectNoRecord: [*done], beyond: 1, for: 1s }
  - sms: { by: controller, to: driver2, text: Between }
  - expectRecord: [*done]
  - sms: { by: controller, to: driver2, text: And another }
  - expectRecord: [*done]
  - inject: *first
  - expectFlow: [*taken]
  - expectNo: [smsc -> sms-gmsc MESSAGE_TRANSFER, sms-gmsc -> hlr REPORT_SM_DELIVERY_STATUS]

  # A report in two parts counts when it is whole. The true one is held up.
  - delay: { between: [north, sms-gmsc], by: 300ms }
  - sms: { by: controller, to: drivers, text: Listed }
  - expectFlow: [smsc -> sms-gmsc MESSAGE_TRANSFER call=drivers]
  - inject: sms-gmsc -> smsc DELIVERY_REPORT request=last copies=4918351000012 more
  - { expectNoRecord: [{ record: shortMessage }], for: 300ms }
  - expect: { visitor: { inbox: [Listed] }, driver1: { inbox: [Listed] } }
    within: 5s
  - wait: 2s

  # Only a message to a call is copied, whatever a report lists.
  - sms: { by: controller, to: driver2, text: Private }
  - expectFlow: [smsc -> sms-gmsc MESSAGE_TRANSFER recipient=4918351000002]
  - inject: sms-gmsc -> smsc DELIVERY_REPORT request=last copies=4918351000012
  - expectRecord: [*done]
  - expectNo: [smsc -> sms-gmsc MESSAGE_TRANSFER]
  - heal: [north, sms-gmsc]
  - wait: 2s

  # The first parts of two texts make no whole text.
  - together:
      - inject: controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=49301000-b shortMessage.tpdu=4100109194815305010021000004070500030102014d
      - inject: controller -> smsc MO_FORWARD_SM originator=49301000 shortMessage.id=49301000-c shortMessage.tpdu=4100109194815305010021000004070500030202014d
  - expectFlow: [*taken, *taken]
  - expectNo: [smsc -> sms-gmsc MESSAGE_TRANSFER call=drivers]
    for: 29s
  - expectFlow: [smsc -> sms-gmsc MESSAGE_TRANSFER call=drivers]
