# 11.3.1.3 c, 11.3.9.2 e: an answer in a new location area may find nothing there. It then holds for the next paging, for a short while.
name: An answer that has fetched nothing holds for the next paging, unless the user has done something else or too long has passed
topology: ../../topologies/two-areas.yaml
override:
  network: { timers: { linkLoss: 60s } }
  subscribers:
    ben: &member { cell: here, groups: [200] }
    cleo: *member
    emil: *member
    caller: { cell: yonder, count: 3 }
only: virtual
covers: [NOT-5]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { ben: { uplink: free } }
  - together: [dial: { by: caller-1, to: ben }, dial: { by: caller-2, to: cleo }, dial: { by: caller-3, to: emil }]
  - expect: { ben: &paged { paged: call }, cleo: *paged, emil: *paged }
  - together: [hangUp: caller-1, hangUp: caller-2, hangUp: caller-3, move: { by: ben, to: border }, move: { by: cleo, to: border }, move: { by: emil, to: border }]
  - wait: 200ms
  - together: [answer: ben, answer: cleo, answer: emil]
  - expect: { ben: &back { state: listening, paged: none, cause: none }, cleo: *back, emil: *back }
  - together: [hangUp: cleo, press: emil]
  - expect: { emil: talking }
  - together: [dial: { by: caller-1, to: ben }, dial: { by: caller-2, to: cleo }, dial: { by: caller-3, to: emil }]
  - { expect: { ben: dedicated, cleo: { state: listening, paged: call }, emil: { state: talking, paged: call } }, for: 200ms }
  - together: [hangUp: ben, hangUp: caller-2, hangUp: caller-3, release: emil]
  - expect: { ben: listening, caller-1: idle }

  - dial: { by: caller-1, to: ben }
  - expect: { ben: { state: listening, paged: call } }
  - together: [hangUp: caller-1, move: { by: ben, to: here }]
  - wait: 200ms
  - answer: ben
  - expect: { ben: *back }
  - wait: 2600ms
  - dial: { by: caller-1, to: ben }
  - { expect: { ben: { state: listening, paged: call } }, for: 200ms }
  - hangUp: caller-1

  # The alarm takes Anna after her answer, and she stays in it.
  - dial: { by: caller-2, to: anna }
  - expect: { anna: *paged }
  - together: [hangUp: caller-2, move: { by: anna, to: border }]
  - wait: 200ms
  - answer: anna
  - expect: { anna: *back }
  - call: { by: guard, group: 299 }
  - expect: { anna: { call: alarm } }
  - dial: { by: caller-2, to: anna }
  - { expect: { anna: { state: listening, call: alarm, paged: call } }, for: 200ms }
  - hangUp: caller-2
