# TS 23.040 10.2: a fixed line submits one part at a time, and submits it again until the service centre answers.
name: A fixed line repeats an unanswered text after 10 s, and sends what waits when its link returns
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { linkLoss: 30s } } }
only: virtual
covers: [SMS-5]
steps:
  - cut: [controller, smsc]
  - together: [sms: { by: controller, to: friend, text: One }, sms: { by: controller, to: friend, text: Two }]
  - { expectNo: [&try controller -> smsc MO_FORWARD_SM], beyond: 1, for: 9900ms, since: action }
  - { expectFlow: [*try, *try], within: 10100ms, since: action }
  - expect: { controller: { report: none } }
  - heal: [controller, smsc]
  - expect: { controller: { report: accepted }, friend: { inbox: [One, Two] } }
  - { expectNo: [*try], beyond: 1, for: 11s }

  - kill: smsc
  - wait: 31s
  - sms: { by: controller, to: friend, text: Three }
  - start: smsc
  - { expect: { friend: { inbox: [One, Two, Three] } }, within: 500ms }
  - together: [sms: { by: controller, to: +49 30 999, text: Lost }, sms: { by: controller, to: friend, text: Four }]
  - { expect: { controller: { report: accepted, cause: none }, friend: { inbox: [One, Two, Three, Four] } }, for: 200ms }
  - sms: { by: controller, to: +49 30 999, text: Lost }
  - expect: { controller: { report: failed, cause: noSuchCall } }
  - sms: { by: friend, to: controller, text: Thanks }
  - expectFlow: [controller -> smsc DELIVERY_REPORT cause=none]
  - expect: { controller: { inbox: [Thanks], cause: noSuchCall } }
