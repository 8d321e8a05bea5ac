name: A delivery is tried again when the gateway, the MSC or the service centre fails during it
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-4, SMS-10, SMS-2]
steps:
  - loseRadio: driver2
  - sms: { by: controller, to: driver2, text: One }
  - expectFlow: [north -> north-2 PAGING]
  - kill: sms-gmsc
  - start: sms-gmsc
  - expectFlow: [smsc -> sms-gmsc MESSAGE_TRANSFER]
    within: 200ms
  - regainRadio: driver2
  - expect: { driver2: { inbox: [One] } }
  - wait: 200ms

  # The new service centre numbers its requests anew, so the answer to the old one must not reach it.
  - delay: { between: [hlr, sms-gmsc], by: 1s }
  - sms: { by: controller, to: driver3, text: Two }
  - expectFlow: [sms-gmsc -> hlr SEND_ROUTING_INFO_FOR_SM]
  - kill: smsc
  - start: smsc
  - expect: { driver3: { inbox: [Two] } }
    within: 4s
  - { expectNo: [sms-gmsc -> smsc DELIVERY_REPORT, sms-gmsc -> south MT_FORWARD_SM], beyond: 1, for: 2s }
  - heal: [hlr, sms-gmsc]

  - cut: [west, sms-gmsc]
  - together: [sms: { by: controller, to: driver4, text: Three }, sms: { by: controller, to: shunting, text: Four }]
  - expectFlow: [sms-gmsc -> smsc DELIVERY_REPORT recipient=4918351000004 cause=networkFailure]
    within: 2200ms
  - expectFlow: [sms-gmsc -> smsc DELIVERY_REPORT call=shunting cause=networkFailure]
    within: 100ms
  - wait: 16s
  - heal: [west, sms-gmsc]
  - expect: { driver4: { inbox: [Three] }, shunter1: { inbox: [Four] } }
    within: 1500ms

  # A fixed line's text waits for its link.
  - kill: controller
  - sms: { by: visitor, to: controller, text: Five }
  - expect: { visitor: { report: accepted } }
  - start: controller
  - expect: { controller: { inbox: [Five] } }
    within: 200ms
