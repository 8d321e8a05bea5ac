# Figure 7f, TS 23.040 10.1.
name: The SMS gateway refuses a transfer to nobody, and drops what its peers should never send
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [SMS-2]
steps:
  - inject: smsc -> sms-gmsc MESSAGE_TRANSFER request=7 call=9999 shortMessage.id=a
  - expectFlow: [sms-gmsc -> smsc DELIVERY_REPORT request=7 id=a cause=noSuchCall]
  - inject: smsc -> sms-gmsc MESSAGE_TRANSFER request=8 recipient=4999 shortMessage.id=b
  - expectFlow: [sms-gmsc -> smsc DELIVERY_REPORT request=8 id=b cause=unknownSubscriber]
  - inject: smsc -> sms-gmsc MESSAGE_TRANSFER request=9 shortMessage.id=c
  - expectFlow: [sms-gmsc -> hlr SEND_ROUTING_INFO_FOR_SM msisdn=none]

  # A transfer that has ended has no route for an announcement.
  - sms: { by: controller, to: friend, text: One }
  - expectRecord: [{ record: shortMessage, outcome: delivered }]
  - inject: smsc -> sms-gmsc MORE_MESSAGES_TO_SEND recipient=4918351000009
  - { expectNo: [sms-gmsc -> msc MORE_MESSAGES_TO_SEND], for: 50ms }

  - together:
      - inject: smsc -> sms-gmsc VGCS_TERMIN
      - inject: smsc -> sms-gmsc SUBMIT_REPORT
      - inject: smsc -> sms-gmsc SUBMIT_REPORT msc=hlr
      - inject: smsc -> sms-gmsc MO_FORWARD_SM msc=msc
      - inject: hlr -> sms-gmsc MO_FORWARD_SM
      - inject: msc -> sms-gmsc VGCS_TERMIN
  - expectRecord: [&dropped { record: dropped, element: sms-gmsc, reason: unexpected }, *dropped, *dropped, *dropped, *dropped, *dropped]

  # Answers that do not fit their questions. The true ones are held up.
  - delay: { between: [sms-gmsc, hlr], by: 200ms }
  - sms: { by: controller, to: friend, text: Two }
  - expectFlow: [sms-gmsc -> hlr SEND_ROUTING_INFO_FOR_SM]
  - inject: hlr -> sms-gmsc MT_FORWARD_SM_RES request=last
  - expectFlow: [sms-gmsc -> smsc DELIVERY_REPORT cause=networkFailure, sms-gmsc -> hlr SEND_ROUTING_INFO_FOR_SM]
  - inject: hlr -> sms-gmsc SEND_ROUTING_INFO_FOR_SM_RES request=last
  - expectFlow: [sms-gmsc -> smsc DELIVERY_REPORT cause=absentSubscriber, sms-gmsc -> hlr SEND_ROUTING_INFO_FOR_SM]
  - inject: hlr -> sms-gmsc SEND_ROUTING_INFO_FOR_SM_RES request=last msc=nowhere
  - expectFlow: [sms-gmsc -> smsc DELIVERY_REPORT cause=networkFailure, sms-gmsc -> hlr SEND_ROUTING_INFO_FOR_SM]
    within: 5s

  # A refusal for good ends the tries, and its sender is told.
  - inject: hlr -> sms-gmsc SEND_ROUTING_INFO_FOR_SM_RES request=last cause=unknownSubscriber
  - expectRecord: [{ record: shortMessage, to: friend, outcome: unknownSubscriber }]
  - expect: { controller: { report: failed }, friend: { inbox: [One] } }
  - delay: { between: [sms-gmsc, msc], by: 200ms }
  - sms: { by: controller, to: works, text: Three }
  - expectFlow: [&forward sms-gmsc -> msc MT_FORWARD_SM_FOR_VGCS_REQ]
  - inject: msc -> sms-gmsc MT_FORWARD_SM_RES request=last
  - expectFlow: [sms-gmsc -> smsc DELIVERY_REPORT cause=networkFailure, *forward]
  - inject: msc -> sms-gmsc MT_FORWARD_SM_FOR_VGCS_RES request=last cause=noSuchCall
  - expectRecord: [{ record: shortMessage, call: works, outcome: noSuchCall }]
  - expect: { controller: { report: failed } }
  - wait: 1s

  # A dispatcher's number that is no address gets no copy.
  - sms: { by: controller, to: works, text: Four }
  - expectFlow: [*forward]
  - inject: msc -> sms-gmsc MT_FORWARD_SM_FOR_VGCS_RES request=last ongoing dispatchers=nobody dispatchers=4918351000009
  - expect: { friend: { inbox: [One, Four] } }
  - expectNo: [smsc -> sms-gmsc MESSAGE_TRANSFER recipient=nobody]
