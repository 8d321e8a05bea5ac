# TS 24.011 5.3.2: a mobile repeats a text that gets no answer. It gives up after two minutes, and pauses ever longer after failures.
name: A mobile repeats an unanswered text every 3 s, pauses after each failure, and gives up after two minutes
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { linkLoss: 10s } } }
only: virtual
covers: [SMS-5, SMS-10]
steps:
  - cut: [sms-gmsc, smsc]
  - sms: { by: visitor, to: friend, text: One }
  - expectFlow: [&try visitor -> home RP_DATA more=false]
  - { expectNo: [*try], beyond: 1, for: 2900ms, since: action }
  - { expectFlow: [*try, *try], within: 3200ms, since: action }
  - heal: [sms-gmsc, smsc]
  - expect: { visitor: { state: idle, report: accepted }, friend: { inbox: [One] } }

  # The pauses are 0.1, 0.2, 0.4, 0.8 and 1.6 s, then 2 s, and after 15 failures 10 s.
  - kill: smsc
  - wait: 11s
  - together: [sms: { by: visitor, to: friend, text: Two }, sms: { by: visitor, to: friend, text: Three }]
  - { expectFlow: [&again visitor -> home RP_DATA more, *again, *again, *again, *again], within: 2s, since: action }
  - { expectNo: [*again], beyond: 5, for: 3s, since: action }
  - { expectNo: [*again], beyond: 16, for: 33s, since: action }
  - { expect: { visitor: { report: none, cause: none } }, within: 0s, for: 86s }
  - { expectNo: [*again], beyond: 25, for: 1ms }
  - { expect: { visitor: { state: idle, report: failed, cause: congestion } }, within: 2s }
  - sms: { by: visitor, to: friend, text: Four }
  - { expectFlow: [*try, *try, *try], within: 600ms }
  - wait: 4s
  # A new text ends the pause.
  - sms: { by: visitor, to: friend, text: Five }
  - { expectFlow: [*again], within: 100ms }
  - start: smsc
  - expect: { visitor: { report: accepted }, friend: { inbox: [One, Four, Five] } }
    for: 125s

  - loseRadio: visitor
  - sms: { by: visitor, to: friend, text: Six }
  - { expect: { visitor: { report: none } }, for: 119s }
  - { expect: { visitor: { report: failed, cause: radioLost } }, within: 2s }
