name: A listener leaves to send, is paged to receive, and returns each time
topology: ../../topologies/short-messages.yaml
covers: [SMS-10]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, nils: listening, sara: listening, sven: listening }

  - sms: { by: sara, to: nils, text: Lunch? }
  - expect:
      sara: { state: listening, call: open, report: accepted }
      nils: { state: listening, paged: sms, inbox: [] }
  - expectFlow:
      - sara -> south-1 CM_SERVICE_REQUEST service=shortMessage
      - south-1 -> sara CIPHERING_MODE_COMMAND
      - sara -> south-1 RP_DATA channel=dedicated
  - answer: nils
  - expect: { nils: { state: listening, call: open, paged: none, inbox: [Lunch?] }, anna: talking }

  # It is away when its own message to the call goes out, and has it all the same.
  - sms: { by: sara, to: open, text: Noon }
  - expect: { sara: { state: listening, inbox: [Noon] }, sven: { inbox: [Noon] } }
    for: 200ms

  # One that never answers gets its message when the call ends.
  - sms: { by: visitor, to: sven, text: Later }
  - expect: { sven: { paged: sms } }
  - end: anna
  - expect: { sven: { state: idle, paged: none, inbox: [Noon, Later] } }
