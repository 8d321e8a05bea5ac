name: A talker on a dedicated channel sends and receives without leaving
topology: ../../topologies/short-messages.yaml
covers: [SMS-7]
steps:
  - call: { by: sara, group: 200 }
  - expect: { sara: { state: talking, channel: dedicated }, sven: { state: listening, uplink: busy } }

  - sms: { by: sara, to: visitor, text: On my way }
  - expect: { sara: { state: talking }, sven: { uplink: busy } }
    within: 0s
    for: 200ms
  - expect: { sara: { report: accepted }, visitor: { state: idle, inbox: [On my way] } }
  - sms: { by: visitor, to: sara, text: Thanks }
  - expect: { sara: { state: talking, inbox: [Thanks] }, sven: { inbox: [] } }
  - expectNo: [any -> any PAGING]
    for: 100ms

  # A release before the text has left the mobile.
  - together: [sms: { by: sara, to: visitor, text: Never mind }, release: sara]
  - expect: { sara: { state: listening, uplink: free, report: failed } }
  - expectNo: [any -> any RP_DATA]
  - call: { by: sara, group: 300 }
  - expect: { sara: { state: talking, channel: dedicated } }

  # A release in mid-transfer: the first part has gone, and the rest never does.
  - delay: { between: [south, sms-gmsc], by: 400ms }
  - sms:
      by: sara
      to: visitor
      text: Ten długi tekst nie mieści się w jednej części, więc jego koniec nigdy nie dotrze do odbiorcy.
  - expectFlow: [south -> sms-gmsc MO_FORWARD_SM]
  - release: sara
  - expect: { sara: { state: listening, uplink: free, report: failed } }
  - expect: { sara: listening, visitor: { inbox: [On my way] } }
    for: 1100ms
