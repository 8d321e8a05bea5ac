name: Each message expires at its own time, a try that is under way is finished, and the room is free again
topology: ../../topologies/three-msc.yaml
override: { network: { sms: { validity: 6s, capacity: 3 } } }
only: virtual
covers: [SMS-5]
steps:
  - cut: [smsc, sms-gmsc]
  - wait: 3s
  - sms: { by: controller, to: driver2, text: One }
  - wait: 1s
  - sms: { by: controller, to: driver2, text: Two }
  - wait: 1s
  - sms: { by: controller, to: driver2, text: Three }
  - { expectNoRecord: [&expired { record: shortMessage, to: driver2, outcome: expired }], for: 3900ms, since: action }
  - { expectRecord: [*expired], within: 4100ms, since: action }
  - { expectNoRecord: [*expired], beyond: 1, for: 4900ms, since: action }
  - { expectRecord: [*expired, *expired], within: 5100ms, since: action }
  - { expectRecord: [*expired, *expired, *expired], within: 6100ms, since: action }
  - expect: { controller: { report: failed } }
  - heal: [smsc, sms-gmsc]
  - wait: 2s

  # The second paging runs from 5 s to 9 s.
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: listening, driver3: listening }
  - together: [sms: { by: controller, to: driver2, text: Never }, sms: { by: controller, to: driver3, text: Just in time }]
  - expectNoRecord: [{ record: shortMessage }]
    for: 7s
  - answer: driver3
  - expect: { driver3: { inbox: [Just in time] }, controller: { report: accepted } }
  - { expectNoRecord: [*expired], for: 1900ms, since: action }
  - { expectRecord: [*expired], within: 2200ms, since: action }
  - expectNoRecord: [{ record: shortMessage, to: driver3, outcome: expired }]

  # A report to a sender who has gone expires too.
  - sms: { by: visitor, to: driver2, text: Nor this }
  - expect: { visitor: { report: accepted } }
  - loseRadio: visitor
  - expectRecord: [*expired, { record: shortMessage, to: visitor, outcome: expired }]
    within: 20s
  - expectNo: [smsc -> sms-gmsc MESSAGE_TRANSFER recipient=4918351000002]
    beyond: 2
    for: 20s
