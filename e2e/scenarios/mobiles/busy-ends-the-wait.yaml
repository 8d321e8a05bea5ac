# 11.3.7.1, 42.068 4 e: the next UPLINK_BUSY denies a press that waits for word of the uplink.
name: With frame timing a waiting press is denied by the repeated UPLINK_BUSY, and mobiles find their call by its repeated notification
topology: ../../topologies/two-areas.yaml
override:
  network: { radio: gsm, timers: { t1: 500ms } }
  subscribers:
    ben: { cell: outside, groups: [200] }
    cleo: { cell: outside, groups: [200], receivers: 1 }
    emil: { cell: outside, groups: [200], nchMonitoring: reduced }
only: virtual
covers: [UP-5, NOT-2, NOT-6]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, anna: { uplink: busy } }
  - together: [move: { by: anna, to: next }, press: anna]
  - expect: { anna: { channel: group, cell: next } }
  - { expect: { anna: { state: listening, cause: busy } }, within: 600ms }
  - { expectNo: [anna -> home UPLINK_RELEASE, anna -> home UPLINK_ACCESS], for: 1ms }
  - move: { by: ben, to: next }
  - wait: 330ms
  - move: { by: cleo, to: next }
  - wait: 330ms
  - move: { by: emil, to: next }
  - { expect: { ben: listening, cleo: listening, emil: listening }, within: 1800ms }
  # With no call in the cell, a press fails once the whole NCH has been read.
  - together: [move: { by: ben, to: outside }, press: ben, move: { by: cleo, to: outside }]
  - { expect: { ben: requesting }, within: 0s, for: 1400ms }
  - { expect: { ben: { state: idle, cause: noSuchCall }, cleo: { state: idle, cause: none } }, within: 150ms }
  # A change of cell that is cut short begins anew.
  - together: [move: { by: anna, to: outside }, move: { by: anna, to: here }, loseRadio: anna]
  - { expect: { anna: { state: idle, registered: false, cause: radioLost } }, for: 1s }
  - regainRadio: anna
  - { expectNo: [anna -> home LOCATION_UPDATING_REQUEST], for: 230ms }
  - expect: { anna: { state: listening, registered: true } }
  - together: [move: { by: anna, to: next }, sms: { by: anna, to: friend, text: Moved }]
  - { expectNo: [anna -> home CHANNEL_REQUEST], for: 230ms }
  - expect: { friend: { inbox: [Moved] } }
  - expect: { anna: { state: listening, cell: next } }
