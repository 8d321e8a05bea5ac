# 11.3.7.1: a mobile that has heard nothing of the uplink waits for UPLINK_FREE or UPLINK_BUSY before a normal request.
name: With frame timing a newcomer's press waits for word of the uplink, and a priority request does not
topology: ../../topologies/two-areas.yaml
override:
  network: { radio: gsm, timers: { t1: 30s, notification: 300ms } }
only: virtual
covers: [UP-5, PRI-2]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, anna: { uplink: busy } }
  - wait: 500ms
  - move: { by: anna, to: next }
  - expect: { anna: { state: listening, cell: next, uplink: busy, talkerPriority: none } }
  - press: anna
  - { expect: { anna: requesting }, within: 0s, for: 200ms }
  - release: anna
  - { expect: { anna: { state: listening, cause: none } }, within: 0s, for: 1100ms }
  - { expectNo: &silence [anna -> home UPLINK_RELEASE, anna -> home UPLINK_ACCESS, anna -> home CHANNEL_REQUEST], for: 1ms }
  - move: { by: anna, to: here }
  - expect: { anna: { state: listening, cell: here } }
  - press: { by: anna, priority: emergency }
  - { expectFlow: [anna -> home CHANNEL_REQUEST], within: 30ms }
  - { expect: { anna: { state: requesting, uplink: busy } }, within: 0s }
  - expect: { anna: talking }
