# 4.2.6: what its user chooses during a text or a location update is the mobile's call from then on.
name: A mobile that is away takes the call that its user joins as its own, and asks in that one
topology: ../../topologies/two-areas.yaml
override: { subscribers: { anna: { groups: { 300: [privileged] } } } }
only: virtual
covers: [NOT-4, SMS-10]
steps:
  - together: [call: { by: foreman, group: 300 }, dial: { by: controller, to: drivers }]
  - expect: { foreman: talking, anna: { call: drivers, notified: [yard] } }
  - delay: { between: [sms-gmsc, smsc], by: 400ms }
  - sms: { by: anna, to: yard, text: One }
  - expectFlow: [anna -> home RP_DATA]
  - join: { by: anna, call: yard }
  - { expect: { anna: { state: dedicated, notified: [drivers] } }, within: 0s, for: 500ms }
  - expect: { anna: { state: listening, call: yard, inbox: [One], cause: none } }

  - delay: { between: [neighbour, neighbour-vlr], by: 200ms }
  - together: [move: { by: anna, to: border }, press: anna, join: { by: anna, call: drivers }]
  - { expect: { anna: { state: listening, call: drivers, channel: none, registered: false, cause: none } }, within: 0s, for: 300ms }
  - expect: { anna: { state: listening, call: drivers, channel: group, registered: true } }
  - { expectNo: [anna -> abroad LOCATION_UPDATING_REQUEST], beyond: 1 }
  - expectNo: [anna -> any UPLINK_ACCESS, anna -> any CHANNEL_REQUEST]

  # An alarm that the user has joined does not break the text off.
  - call: { by: guard, group: 299 }
  - expect: { anna: { call: alarm } }
  - join: { by: anna, call: drivers }
  - sms: { by: anna, to: friend, text: Two }
  - expectFlow: [anna -> abroad RP_DATA]
  - join: { by: anna, call: alarm }
  - { expect: { anna: dedicated }, within: 0s, for: 500ms }
  - expect: { anna: { state: listening, call: alarm, report: accepted } }
  - end: guard
  - expect: { anna: { call: drivers }, guard: idle, alarm: none }

  # One that takes the mobile by itself pre-empts a press, but a text alone leaves no cause.
  - together: [sms: { by: anna, to: friend, text: Three }, press: anna, call: { by: guard, group: 299 }]
  - { expect: { anna: { state: listening, call: alarm, cause: preempted } }, for: 200ms }
  - end: guard
  - { expect: { anna: { state: listening, call: drivers, report: accepted } }, within: 5s }
