name: A sender's texts keep their order though the first is a copy that the anchor is slow to ask for, and others do not wait
topology: ../../topologies/three-msc.yaml
covers: [SMS-4]
steps:
  - delay: { between: [west, sms-gmsc], by: 400ms }
  - together:
      - sms: { by: controller, to: alarm, text: Zero }
      - sms: { by: controller, to: shunting, text: One }
      - sms: { by: controller, to: shunter2, text: Two }
      - sms: { by: controller, to: shunting, text: Three }
  - expect: { controller: { report: accepted } }
  - sms: { by: visitor, to: driver5, text: Meanwhile }
  - expect: { driver5: { inbox: [Meanwhile] }, shunter2: { inbox: [] } }
  - expect: { shunter2: { inbox: [One, Two, Three] }, shunter1: { inbox: [One, Three] } }
    within: 10s
  - expectNo: [smsc -> controller MESSAGE_TRANSFER shortMessage.about]
    for: 0s
