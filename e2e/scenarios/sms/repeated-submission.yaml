name: A text that is submitted again for want of a report is stored once, whether it still waits or has been delivered
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-5]
steps:
  - delay: { between: [controller, smsc], by: 6s }
  - sms: { by: controller, to: driver2, text: Delivered }
  - expectFlow: [&submit controller -> smsc MO_FORWARD_SM, *submit, &report smsc -> controller SUBMIT_REPORT cause=none]
    within: 17s
  - { expectNo: [smsc -> sms-gmsc MESSAGE_TRANSFER], beyond: 1, for: 7s }

  - loseRadio: driver2
  - sms: { by: controller, to: driver2, text: Waiting }
  - expectFlow: [*submit, *submit, *report]
    within: 17s
  - regainRadio: driver2
  - expect: { driver2: { inbox: [Delivered, Waiting] } }
    within: 5s
  - { expectNo: [north -> north-2 RP_DATA], beyond: 1, for: 7s }
