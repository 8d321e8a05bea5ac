name: One answer is enough for a listener who has moved to another MSC since the paging
topology: ../../topologies/short-messages.yaml
covers: [SMS-10, NOT-5]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, sara: listening }
  - sms: { by: visitor, to: sara, text: Follow me }
  - expect: { sara: { paged: sms } }
  - together: [move: { by: sara, to: n2 }, answer: sara]
  - expect: { sara: { state: listening, paged: none, inbox: [Follow me] } }

  - sms: { by: visitor, to: sara, text: Ask again }
  - expect: { sara: { state: listening, paged: sms, inbox: [Follow me] } }
    for: 300ms
