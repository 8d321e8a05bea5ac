name: With neither indication a talker sends and receives on a clear group channel, until it releases
topology: ../../topologies/short-messages.yaml
override: { network: { sms: { confidentiality: false, privacy: false } } }
covers: [SMS-6, SMS-8, SMS-9]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, nils: listening, sara: listening, sven: listening }
  - expectFlow: [south-1 -> s1 NOTIFICATION_NCH smsConfidentiality=false smsPrivacy=false]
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

  # A release aborts both transfers. The network keeps its message, and pages.
  - delay: { between: [south, south-1], by: 500ms }
  - sms: { by: visitor, to: sara, text: Crossing }
  - expectFlow: [south -> south-1 RP_DATA]
  - together: [sms: { by: sara, to: visitor, text: Cut off }, release: sara]
  - expect: { sara: { state: listening, report: failed, paged: sms, inbox: [In] } }
  - heal: [south, south-1]
  - answer: sara
  - expect: { sara: { state: listening, inbox: [In, Crossing] }, sven: { inbox: [] } }
