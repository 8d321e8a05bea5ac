name: Without guaranteed privacy a talker sends on a ciphered group channel
topology: ../../topologies/short-messages.yaml
override: { network: { sms: { privacy: false } } }
covers: [SMS-6, SMS-8, SMS-9]
steps:
  - call: { by: anna, group: 300 }
  - expect: { anna: talking, nils: listening, sara: listening, sven: listening }
  - expectFlow: [north-1 -> anna CONNECT smsConfidentiality smsPrivacy=false]
  - release: anna
  - expect: { anna: listening, sara: { uplink: free } }
  - press: sara
  - expect: { sara: { state: talking, channel: group }, anna: { uplink: busy } }

  - sms: { by: visitor, to: sara, text: In }
  - expect: { sara: { state: talking, channel: group, paged: none, inbox: [In] }, sven: { inbox: [] } }
  - expectFlow: [south-1 -> sara RP_DATA channel=group]
  - sms: { by: sara, to: visitor, text: Out }
  - expect: { sara: { state: talking, channel: group, report: accepted }, visitor: { inbox: [Out] } }
  - expectFlow: [sara -> south-1 RP_DATA channel=group]
