# 11.3.7.1, TS 44.018 T3130: a request that gets no answer is given up after 5 s. One that needs a token has T1 and Tbb more.
name: A mobile gives an unanswered request up in time, and tells the BSS
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { t1: 2s, tbb: 500ms, linkLoss: 60s } }, groupCalls: { drivers: { ciphered: true } } }
only: virtual
covers: [UP-5, SEC-7]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { ben: { uplink: free }, cleo: { uplink: free } }
  - cut: [mobiles, home]
  - together: [press: ben, press: { by: cleo, priority: privileged }, press: { by: anna, priority: privileged, force: true, token: none }]
  - { expect: { ben: requesting, cleo: requesting, anna: requesting }, within: 0s, for: 4900ms }
  - { expect: { ben: &failed { state: listening, cause: congestion }, anna: *failed }, within: 200ms }
  - { expect: { cleo: requesting }, within: 0s, for: 2400ms }
  - { expect: { cleo: *failed }, within: 200ms }
  - expectFlow: [ben -> home UPLINK_RELEASE access, cleo -> home UPLINK_RELEASE access]
  - { expectNo: [ben -> home UPLINK_ACCESS, ben -> home UPLINK_RELEASE], beyond: 1 }
  - heal: [mobiles, home]
  - wait: 3s
  - expect: { ben: { state: listening, uplink: free }, cleo: listening, dave: { uplink: free } }

  # A forged request is repeated while the uplink is busy, and is over when that is free.
  - press: dave
  - expect: { dave: talking, anna: { uplink: busy } }
  - press: { by: anna, priority: privileged, force: true, token: wrong }
  - expectFlow: [home -> anna CHANNEL_RELEASE]
  - wait: 50ms
  - release: dave
  - expect: { anna: { state: listening, cause: notAuthorized, uplink: free } }
    within: 200ms
