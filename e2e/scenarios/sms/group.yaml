name: A message reaches all in the call once, and the other members only while it is down
topology: ../../topologies/short-messages.yaml
covers: [SMS-3, SMS-4]
steps:
  - call: { by: sara, group: 200 }
  - expect: { sara: talking, anna: listening, nils: listening, sven: listening }
  - leave: nils

  - sms: { by: visitor, to: open, text: One }
  - expect:
      sara: { state: talking, channel: dedicated, inbox: [One] }
      sven: { state: listening, inbox: [One] }
      anna: { state: listening, inbox: [One] }
      controller: { inbox: [One] }
      signaller: { inbox: [One] }

  # The talker is on the group channel now.
  - release: sara
  - expect: { sara: listening, anna: { uplink: free }, sven: { uplink: free } }
  - press: sara
  - expect: { sara: { state: talking, channel: group } }
  - sms: { by: visitor, to: open, text: Two }
  - expect: { sara: { state: talking, inbox: [One, Two] }, anna: { inbox: [One, Two] } }

  - end: sara
  - expect: { open: { status: none }, anna: idle, sven: idle }
  - sms: { by: visitor, to: open, text: Three }
  - expect:
      anna: { state: idle, inbox: [One, Two, Three] }
      sara: { state: idle, inbox: [One, Two, Three] }
      nils: { inbox: [Three] }
      dora: { inbox: [Three] }
      controller: { inbox: [One, Two, Three] }
      signaller: { inbox: [One, Two, Three] }
      visitor: { inbox: [] }
    for: 200ms
