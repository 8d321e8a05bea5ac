name: The sender is told when a message expires, and when the store is full
topology: ../../topologies/short-messages.yaml
override: { network: { sms: { validity: 10s, capacity: 2 } } }
covers: [SMS-5]
only: virtual
steps:
  - loseRadio: dora
  - sms: { by: visitor, to: dora, text: One }
  - sms: { by: visitor, to: dora, text: Two }
  - expect: { visitor: { report: accepted } }
  - sms: { by: controller, to: dora, text: Too many }
  - expect: { controller: { report: failed, cause: congestion } }
  - expect: { visitor: { report: failed, inbox: [] } }
    within: 15s
  - regainRadio: dora
  - expect: { dora: { inbox: [] } }
    for: 10s
