# TS 23.009: a connection stays with the MSC where it began, and its short messages go with it.
name: A text's answer follows a handover, and texts pass through an MSC that only lends a cell
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-7]
steps:
  - dial: { by: driver3, to: controller }
  - expect: { driver3: dedicated, controller: connected }
  - delay: { between: [sms-gmsc, smsc], by: 400ms }
  - sms: { by: driver3, to: visitor, text: One }
  - expectFlow: [south -> sms-gmsc MO_FORWARD_SM]
  - move: { by: driver3, to: s3 }
  - expectFlow: [south -> south-2 RP_ACK]
  - { expect: { driver3: { report: accepted } }, within: 100ms }
  - heal: [sms-gmsc, smsc]

  - move: { by: driver3, to: w1 }
  - expectFlow: [south -> west HANDOVER_ACKNOWLEDGE]
  - wait: 200ms
  - together: [sms: { by: driver3, to: visitor, text: Two }, sms: { by: driver3, to: visitor, text: Three }]
  - sms: { by: controller, to: driver3, text: Four }
  - expect: { driver3: { state: dedicated, report: accepted, inbox: [Four] }, visitor: { inbox: [One, Two, Three] } }
    within: 1s
  - hangUp: driver3
  - expect: { driver3: idle, controller: idle }
