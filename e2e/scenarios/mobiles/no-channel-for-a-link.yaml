# TS 24.008 4.5.1: a set-up waits a little for a cell in service, and longer for its registration and its channel.
name: A set-up outlasts a short loss of service, and fails after 1.5 s without a cell or 10 s without a channel
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { linkLoss: 60s } } }
only: virtual
covers: [CALL-5, NOT-10]
steps:
  - failCell: here
  - expect: { anna: { registered: false } }
  - together: [call: { by: anna, group: 200 }, dial: { by: visitor, to: friend }, press: ben]
  - { expect: { anna: { state: dedicated, cause: none }, ben: { cause: radioLost } }, within: 0s, for: 1400ms }
  - { expect: { anna: &lost { state: idle, cause: radioLost }, visitor: *lost }, within: 200ms }
  - call: { by: anna, group: 200 }
  - wait: 1s
  - restoreCell: here
  - { expect: { anna: talking }, within: 400ms, for: 11s }
  - end: anna
  - expect: { drivers: none, anna: idle }

  - delay: { between: [mobiles, home], by: 100ms }
  - together: [failCell: here, call: { by: anna, group: 200 }]
  - wait: 1s
  - restoreCell: here
  - expect: { anna: talking }
  - heal: [mobiles, home]
  - end: anna
  - expect: { drivers: none, anna: idle, cleo: idle }

  - cut: [mobiles, home]
  - call: { by: cleo, group: 200 }
  - { expect: { cleo: { state: dedicated, cause: none } }, within: 0s, for: 9900ms }
  - { expect: { cleo: { state: idle, cause: congestion } }, within: 200ms }
  - heal: [mobiles, home]
  - expectNo: [cleo -> home CM_SERVICE_REQUEST]
    for: 2s
