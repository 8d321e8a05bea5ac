name: With both indications, a talker on a clear group channel leaves it for a private message
topology: ../../topologies/short-messages.yaml
covers: [SMS-8, SMS-9]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, nils: listening, sara: listening, sven: listening }
  - release: anna
  - expect: { anna: listening, sara: { uplink: free } }
  - press: sara
  - expect: { sara: { state: talking, channel: group }, anna: { uplink: busy } }

  # A message to its own call is no secret.
  - sms: { by: sara, to: open, text: All }
  - expect: { sara: { state: talking, report: accepted, inbox: [All] }, anna: { inbox: [All] } }
  - expectFlow: [sara -> south-1 RP_DATA channel=group]

  - sms: { by: visitor, to: sara, text: In }
  - expect: { sara: { state: talking, paged: sms, inbox: [All] } }
    for: 200ms
  - answer: sara
  - expect: { sara: { state: listening, uplink: free, paged: none, inbox: [All, In] }, sven: { inbox: [All] } }
  - expectFlow: [sara -> south-1 UPLINK_RELEASE, south-1 -> sara RP_DATA channel=dedicated]

  - press: sara
  - expect: { sara: talking, anna: { uplink: busy } }
  - sms: { by: sara, to: visitor, text: Out }
  - expect: { sara: { state: listening, uplink: free, report: accepted }, visitor: { inbox: [Out] } }
  - expectFlow: [sara -> south-1 UPLINK_RELEASE, sara -> south-1 RP_DATA channel=dedicated]
