name: A mobile's text fails at once while the service centre or the gateway is away, and goes when it is back
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-5, SMS-10]
steps:
  - kill: smsc
  - wait: 3s
  - sms: { by: visitor, to: controller, text: One }
  - expectFlow: [sms-gmsc -> north SUBMIT_REPORT cause=networkFailure, north -> north-1 RP_ERROR cause=networkFailure]
    within: 300ms
  - start: smsc
  - expect: { visitor: { state: idle, report: accepted }, controller: { inbox: [One] } }
    within: 5s
  - expectNo: [sms-gmsc -> smsc ALERT_SERVICE_CENTRE]

  # The MSC answers when it loses the link, and then at once.
  - cut: [north, sms-gmsc]
  - sms: { by: visitor, to: controller, text: Two }
  - expectFlow: [&error north -> north-1 RP_ERROR cause=networkFailure]
    within: 2200ms
  - sms: { by: driver2, to: controller, text: Three }
  - expectFlow: [north -> north-2 RP_ERROR cause=networkFailure]
    within: 300ms
  - heal: [north, sms-gmsc]
  - expect: { visitor: { report: accepted }, driver2: { report: accepted } }
    within: 8s

  # The loss of another link fails nothing.
  - delay: { between: [smsc, sms-gmsc], by: 1400ms }
  - together: [sms: { by: visitor, to: controller, text: Four }, kill: west]
  - expect: { visitor: { report: accepted } }
  - expectNo: [*error]
