# 42.068 4 e: a request that a mobile has withdrawn may hold the uplink for a moment, and does not deny its next press. Another's turn does.
name: A mobile tells its own withdrawn request from another's turn, in its call and for a second
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { t1: 30s } } }
only: virtual
covers: [UP-5]
steps:
  - together: [dial: { by: controller, to: drivers }, call: { by: foreman, group: 300 }]
  - expect: { foreman: talking, anna: { call: drivers, uplink: free } }
  # Its turn in one call says nothing of another.
  - press: anna
  - expect: { anna: talking }
  - together: [release: anna, join: { by: anna, call: yard }, press: anna]
  - { expect: { anna: { state: listening, call: yard, cause: busy } }, within: 0s }
  - expectNo: [anna -> home UPLINK_ACCESS]
  - join: { by: anna, call: drivers }
  - wait: 1s

  # A second after its turn, an uplink that is not shown as free is another's.
  - press: dave
  - expect: { dave: talking, anna: { uplink: busy }, cleo: { uplink: busy } }
  - together: [move: { by: anna, to: next }, press: anna]
  - { expect: { anna: { state: listening, cause: busy } }, within: 0s }
  - release: dave
  - expect: { anna: { uplink: free } }

  # So is one that it has heard of since its turn.
  - press: anna
  - expect: { anna: talking }
  - expect: { dave: { uplink: busy } }
  - release: anna
  - expect: { dave: { uplink: free } }
  - press: dave
  - expect: { anna: { talkerInfo: Dave } }
  - together: [sms: { by: anna, to: friend, text: One }, press: anna]
  - { expect: { anna: { state: listening, cause: busy } }, within: 300ms }
  - expectNo: [anna -> home UPLINK_ACCESS]

  # Its withdrawn privileged request has taken the uplink, and its normal press waits for that to clear.
  - delay: { between: [mobiles, home], by: 100ms }
  - press: { by: ben, priority: privileged }
  - expectFlow: [home -> msc UPLINK_REQUEST]
  - wait: 50ms
  - release: ben
  - expect: { ben: { talkerPriority: privileged } }
  - press: ben
  - { expect: { ben: requesting }, within: 0s, for: 100ms }
  - { expect: { ben: { state: talking, talkerPriority: normal } }, within: 700ms, for: 200ms }
