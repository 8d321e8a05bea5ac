# TS 24.008 4.3.2.6: the network releases a connection on which its challenge has no answer.
name: An MSC waits 15 s for a mobile's answer, and for the use of a new connection
topology: ../../topologies/short-messages.yaml
override: { network: { authentication: delayed, timers: { linkLoss: 100s } } }
only: virtual
covers: [SEC-1]
steps:
  - delay: { between: [north, north-1], by: 100ms }
  - sms: { by: controller, to: anna, text: Hello }
  - expectFlow: [north -> north-1 AUTHENTICATION_REQUEST]
  - cut: [north, north-1]
  - { expectNo: [&clear north -> north-1 CLEAR_COMMAND cause=timerExpiry], for: 14900ms, since: action }
  - { expectFlow: [*clear], within: 15100ms, since: action }
  - heal: [north, north-1]
  - expect: { anna: { state: idle, inbox: [Hello] } }
    within: 30s

  - call: { by: nils, group: 200 }
  - expectFlow: [north -> north-1 CM_SERVICE_ACCEPT]
  - cut: [north, north-1]
  - { expectNo: [*clear], for: 14900ms, since: action }
  - { expectFlow: [*clear], within: 15100ms, since: action }
  - heal: [north, north-1]
  - expect: { nils: idle, open: none }
    within: 30s
