# TS 24.011 5.3.2: the network releases a channel that was opened for messages. A mobile does not wait for that for ever.
name: A mobile gives up a channel for messages after 20 s of silence, and sends its text on a new one
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { linkLoss: 120s } } }
only: virtual
covers: [SMS-10]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { ben: listening }
  - sms: { by: ben, to: friend, text: Hello }
  - expectFlow: [ben -> home CM_SERVICE_REQUEST]
  - cut: [msc, home]
  - { expectNo: [&leaves ben -> home DISCONNECT cause=timerExpiry], for: 19s }
  - { expectFlow: [*leaves, ben -> home CM_SERVICE_REQUEST], within: 2s }
  - heal: [msc, home]
  - expect: { ben: { state: listening, report: accepted }, friend: { inbox: [Hello] } }
  - dial: { by: ben, to: friend }
  - expect: { friend: { paged: call } }
  - answer: friend
  - sms: { by: ben, to: controller, text: On the line }
  - { expect: { ben: { state: dedicated, report: accepted }, friend: dedicated }, for: 21s }
