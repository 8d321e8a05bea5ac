# 42.068 4 l: a destination subscriber acknowledges a call once, when it knows that call to have ended.
name: A listener acknowledges after the call or after leaving its area, and never at the cost of a turn
topology: ../../topologies/two-areas.yaml
override:
  network: { radio: gsm }
  groupCalls: { drivers: { acknowledgeTo: controller }, alarm: { acknowledgeTo: controller } }
  subscribers: { ben: { cell: here, groups: [200] }, cleo: { cell: here, groups: [200, 300] } }
only: virtual
covers: [NOT-13]
steps:
  - together: [call: { by: dave, group: 200 }, call: { by: foreman, group: 300 }]
  - { expect: { dave: talking, anna: &in { call: drivers }, ben: *in, cleo: *in }, for: 1s }
  - together: [release: foreman, leave: anna, move: { by: ben, to: next }, join: { by: cleo, call: yard }]
  - { expect: { controller: { acknowledgedBy: [] } }, for: 4s }
  - move: { by: ben, to: outside }
  - { expectNo: [ben -> home CHANNEL_REQUEST], for: 1400ms }
  - { expect: { controller: { acknowledgedBy: [ben] }, ben: { state: idle, report: none } }, within: 4s }
  - expectRecord: [{ record: callAcknowledged, call: drivers, by: ben, to: controller }]

  - press: cleo
  - expect: { cleo: talking }
  - end: dave
  - { expect: { controller: { acknowledgedBy: [anna, ben] }, cleo: talking }, within: 5s, for: 2s }
  - sms: { by: cleo, to: friend, text: Done }
  - { expectFlow: [cleo -> home RP_DATA more, cleo -> home RP_DATA more=false], within: 5s }
  - expect: { controller: { acknowledgedBy: [anna, ben, cleo], inbox: [] }, cleo: { state: listening, report: accepted } }
  - { expectNoRecord: [{ record: callAcknowledged }], beyond: 1, for: 3s }

  # A second call is acknowledged too, and its listener is listed once.
  - call: { by: guard, group: 299 }
  - expect: { guard: talking, anna: { call: alarm } }
  - end: guard
  - { expectRecord: [{ record: callAcknowledged, call: alarm, by: anna }], within: 5s }
  - expect: { controller: { acknowledgedBy: [anna, ben, cleo] } }
