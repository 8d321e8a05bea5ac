name: A text that comes during a paging is announced, and one answer fetches all on one connection
topology: ../../topologies/three-msc.yaml
covers: [SMS-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: listening, driver4: listening }
  - sms: { by: controller, to: driver3, text: One }
  - expectFlow: [smsc -> controller SUBMIT_REPORT recipient=4918351000003 call=none]
  - expectFlow: [sms-gmsc -> south MT_FORWARD_SM imsi=driver3 more=false]
  - expect: { driver3: { paged: sms } }
  - together: [sms: { by: controller, to: driver3, text: Two }, sms: { by: controller, to: 1835 1000003, text: Three }]
  - expectFlow:
      - smsc -> sms-gmsc MORE_MESSAGES_TO_SEND recipient=4918351000003
      - sms-gmsc -> south MORE_MESSAGES_TO_SEND imsi=driver3
  - expect: { controller: { report: accepted } }
  - answer: driver3
  - expectFlow:
      - south -> south-1 RP_DATA more
      - smsc -> sms-gmsc MESSAGE_TRANSFER more
      - south -> south-1 RP_DATA more
      - south -> south-1 RP_DATA more=false
  - expect: { driver3: { state: listening, paged: none, inbox: [One, Two, Three] } }
    within: 1500ms
  - { expectNo: [south-1 -> south PAGING_RESPONSE], beyond: 1, for: 0s }

  # The announcement overtakes the HLR's answer.
  - delay: { between: [hlr, sms-gmsc], by: 400ms }
  - together: [sms: { by: controller, to: visitor, text: Four }, sms: { by: controller, to: visitor, text: Five }]
  - expectFlow: [sms-gmsc -> north MT_FORWARD_SM imsi=visitor more, sms-gmsc -> north MT_FORWARD_SM imsi=visitor more=false]
  - expect: { visitor: { inbox: [Four, Five] } }
  - { expectNo: [north-1 -> north PAGING_RESPONSE], beyond: 1, for: 0s }
