# TS 44.018 3.3.1: a mobile repeats an unanswered burst after a wait whose random part doubles, and sends at most 12 channel requests.
name: With frame timing a mobile repeats its bursts ever more slowly, and does not ask while no UPLINK_FREE comes
topology: ../../topologies/one-msc.yaml
override: { network: { radio: gsm, timers: { linkLoss: 60s } } }
only: virtual
covers: [UP-3, UP-5]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { ben: { uplink: free }, cleo: { uplink: free } }
  - cut: [mobiles, home]
  - together: [press: ben, sms: { by: visitor, to: friend, text: Hello }]
  - { expectNo: [&burst ben -> home UPLINK_ACCESS, &request visitor -> home CHANNEL_REQUEST], beyond: 1, for: 95ms, since: action }
  - { expectFlow: [*burst, *burst], within: 150ms, since: action }
  - { expectFlow: [*request, *request], within: 180ms, since: action }
  - { expectFlow: [*burst, *burst, *burst, *burst], within: 470ms, since: action }
  - expect: { cleo: { state: listening, uplink: busy } }
  - { expectFlow: [*request, *request, *request, *request, *request, *request, *request, *request, *request, *request, *request, *request], within: 6s, since: action }
  - { expectNo: [*request], beyond: 12, for: 9900ms, since: action }
  - heal: [mobiles, home]
  - expect: { friend: { inbox: [Hello] }, cleo: { state: listening, uplink: free } }
    within: 10s

  - cut: [mobiles, home]
  - expect: { cleo: { uplink: busy } }
  - press: cleo
  - { expect: { cleo: requesting }, within: 0s, for: 900ms }
  - { expect: { cleo: { state: listening, cause: busy } }, within: 200ms }
  - expectNo: [cleo -> home UPLINK_ACCESS]
    for: 1ms
  - together: [press: cleo, heal: [mobiles, home]]
  - expect: { cleo: talking }
