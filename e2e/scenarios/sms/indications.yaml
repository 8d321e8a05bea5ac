name: Confidentiality and privacy are indicated by default
topology: ../../topologies/short-messages.yaml
covers: [SMS-6]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, nils: listening, sara: listening, sven: listening }
  - expectFlow: [north-1 -> anna CONNECT smsConfidentiality smsPrivacy]
  - expectFlow: [south-1 -> s1 NOTIFICATION_NCH smsConfidentiality smsPrivacy]
