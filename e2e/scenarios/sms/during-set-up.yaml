name: A message waits at the anchor until the call is established
topology: ../../topologies/short-messages.yaml
covers: [SMS-2, SMS-3]
steps:
  - delay: { between: [north, south], by: 300ms }
  - call: { by: anna, group: 200 }
  - expect: { nils: listening }
  - sms: { by: controller, to: open, text: Wait for the relay }
  - expect:
      anna: { state: talking, inbox: [Wait for the relay] }
      nils: { inbox: [Wait for the relay] }
      sara: { inbox: [Wait for the relay] }
      dora: { inbox: [] }
  - expectFlow:
      - south -> north SEND_GROUP_CALL_END_SIGNAL
      - north -> south FORWARD_GROUP_CALL_SIGNALLING shortMessage
