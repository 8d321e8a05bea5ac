name: Without point-to-point copies, a message to a call that is down fails
topology: ../../topologies/short-messages.yaml
override: { network: { sms: { pointToPoint: false } } }
covers: [SMS-4, SMS-5]
steps:
  - sms: { by: visitor, to: open, text: Nobody there }
  - expect: { visitor: { state: idle, report: failed, inbox: [] } }
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, nils: listening, sara: listening, sven: listening }
  - sms: { by: visitor, to: open, text: Heard }
  - expect:
      visitor: { report: accepted }
      sara: { inbox: [Heard] }
      controller: { inbox: [] }
      dora: { inbox: [] }
    for: 200ms
