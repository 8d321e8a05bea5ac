# 11.3.9.2 e: an answer that has fetched nothing holds for 10 s, and not into an emergency call.
name: A listener answers a second paging for a text by itself only within 10 s of its user's answer
topology: ../../topologies/one-msc.yaml
override:
  network: { sms: { validity: 1s } }
  subscribers: { cleo: { cell: here } }
only: virtual
covers: [SMS-10]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { ben: listening }
  - together: [sms: { by: friend, to: anna, text: Old }, sms: { by: foreman, to: ben, text: Old }, sms: { by: guard, to: cleo, text: Old }]
  - expect: { anna: &paged { state: listening, paged: sms }, ben: *paged, cleo: *paged }
  - { expect: { friend: &expired { report: failed }, foreman: *expired, guard: *expired }, within: 40s }
  - together: [answer: anna, answer: ben, answer: cleo]
  - expect: { anna: &back { state: listening, paged: none, inbox: [] }, ben: *back, cleo: *back }
  - call: { by: guard, group: 299 }
  - expect: { anna: { call: alarm } }
  - together: [sms: { by: friend, to: anna, text: New }, sms: { by: foreman, to: ben, text: New }]
  - { expect: { anna: *paged, ben: { state: listening, inbox: [New] } }, for: 200ms }
  - answer: anna
  - expect: { anna: { state: listening, call: alarm, inbox: [New] } }
  - wait: 10s
  - sms: { by: friend, to: cleo, text: New }
  - { expect: { cleo: *paged }, for: 200ms }
  - answer: cleo
  - expect: { cleo: { inbox: [New] } }
