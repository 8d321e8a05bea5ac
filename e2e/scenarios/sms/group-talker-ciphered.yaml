name: On a ciphered group channel a talker receives, but leaves to send while privacy is guaranteed
topology: ../../topologies/short-messages.yaml
covers: [SMS-8, SMS-9]
steps:
  - call: { by: anna, group: 300 }
  - expect: { anna: talking, nils: listening, sara: listening, sven: listening }
  - release: anna
  - expect: { anna: listening, sara: { uplink: free } }
  - press: sara
  - expect: { sara: { state: talking, channel: group }, anna: { uplink: busy } }

  - sms: { by: visitor, to: sara, text: In }
  - expect: { sara: { state: talking, channel: group, paged: none, inbox: [In] }, sven: { inbox: [] } }
  - expectFlow: [south-1 -> sara RP_DATA channel=group]
  - sms: { by: sara, to: visitor, text: Out }
  - expect: { sara: { state: listening, uplink: free, report: accepted }, visitor: { inbox: [Out] } }
  - expectFlow: [sara -> south-1 UPLINK_RELEASE, sara -> south-1 RP_DATA channel=dedicated]
