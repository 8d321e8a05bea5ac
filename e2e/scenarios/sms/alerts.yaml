name: The HLR alerts the service centre when an absent subscriber is back, for that subscriber alone and once
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-4, NOT-10]
steps:
  - together: [loseRadio: driver2, loseRadio: driver5]
  - together: [sms: { by: controller, to: driver2, text: For two }, sms: { by: controller, to: driver5, text: For five }]
  - { expectNo: [north -> sms-gmsc MT_FORWARD_SM_RES], for: 4s, since: action }
  - expectFlow:
      - north -> sms-gmsc MT_FORWARD_SM_RES cause=absentSubscriber
      - sms-gmsc -> hlr REPORT_SM_DELIVERY_STATUS msisdn=4918351000002 sequence
    within: 4200ms
    since: action
  - expectFlow: [&page north -> north-2 PAGING imsi=driver2 reason=sms, *page, *page, *page]
  - { expectNo: [*page], beyond: 4, for: 4900ms, since: action }

  # Both now rest between the tries that end at 23 s and begin at 31 s.
  - { expectNo: [hlr -> any ALERT_SERVICE_CENTRE], for: 25s, since: action }
  - regainRadio: driver2
  - expectFlow:
      - hlr -> sms-gmsc ALERT_SERVICE_CENTRE msisdn=4918351000002
      - sms-gmsc -> smsc ALERT_SERVICE_CENTRE msisdn=4918351000002
      - smsc -> sms-gmsc MESSAGE_TRANSFER recipient=4918351000002 more=false
    within: 200ms
  - expect: { driver2: { state: idle, inbox: [For two] } }
    within: 1300ms
  - expectNo:
      - smsc -> sms-gmsc MESSAGE_TRANSFER recipient=4918351000005
      - sms-gmsc -> hlr REPORT_SM_DELIVERY_STATUS
      - north -> hlr READY_FOR_SM
  - together: [loseRadio: driver2, regainRadio: driver2]
  - expectNo: [hlr -> any ALERT_SERVICE_CENTRE]

  # An alert during a try makes its failure old news. The HLR's second alert is slow, and is not waited for.
  - expectFlow: [south -> south-2 PAGING imsi=driver5]
    within: 6s
  - delay: { between: [hlr, sms-gmsc], by: 500ms }
  - together: [move: { by: driver5, to: w1 }, regainRadio: driver5]
  - expectFlow:
      - sms-gmsc -> smsc ALERT_SERVICE_CENTRE msisdn=4918351000005
      - sms-gmsc -> smsc DELIVERY_REPORT cause=absentSubscriber
      - smsc -> sms-gmsc MESSAGE_TRANSFER recipient=4918351000005
      - hlr -> sms-gmsc ALERT_SERVICE_CENTRE msisdn=4918351000005
  - expect: { driver5: { inbox: [For five] } }
