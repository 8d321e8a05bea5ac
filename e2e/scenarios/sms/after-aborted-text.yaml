name: A long text to the call that a release has cut off does not hold up its sender's next one
topology: ../../topologies/short-messages.yaml
covers: [SMS-3, SMS-7]
steps:
  - call: { by: sara, group: 200 }
  - expect: { sara: talking, nils: listening }
  - delay: { between: [south, sms-gmsc], by: 300ms }
  - sms:
      by: sara
      to: open
      text: Ten długi tekst nie mieści się w jednej części, więc jego koniec nigdy nie dotrze do odbiorcy.
  - expectFlow: [south -> sms-gmsc MO_FORWARD_SM]
  - release: sara
  - expect: { sara: { state: listening, report: failed } }
  - sms: { by: sara, to: open, text: In short }
  - expect: { nils: { inbox: [In short] }, controller: { inbox: [In short] } }
