name: A text that the MSC sends again for want of an answer is shown once
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-7]
steps:
  - call: { by: driver3, group: 200 }
  - expect: { driver3: { state: talking, channel: dedicated } }
  - delay: { between: [south, south-1], by: 1600ms }
  - sms: { by: controller, to: driver3, text: Slow down }
  - expectFlow: [south -> south-1 RP_DATA, south -> south-1 RP_DATA, driver3 -> south-1 RP_ACK]
    within: 6s
  - expect: { driver3: { state: talking, inbox: [Slow down] } }
    for: 5s
