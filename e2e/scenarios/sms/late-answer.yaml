name: A paging stays until it is answered, however late
topology: ../../topologies/short-messages.yaml
covers: [SMS-10]
only: virtual
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, nils: listening, sara: listening, sven: listening }
  - sms: { by: visitor, to: sara, text: No hurry }
  - expect: { sara: { state: listening, paged: sms, inbox: [] } }
    for: 50s
  - move: { by: sara, to: n2 }
  - expect: { sara: { state: listening, cell: n2, paged: sms } }
    for: 8s
  - answer: sara
  - expect: { sara: { state: listening, paged: none, inbox: [No hurry] } }
    within: 1s
