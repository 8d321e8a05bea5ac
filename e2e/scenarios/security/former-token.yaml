# Fig. 7e 1, 13.1.5: an unused token stays valid for Ttv beside its successor.
name: A token that has just been replaced still wins
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { t1: 1500ms, ttv: 1400ms, tbb: 1500ms } }, groupCalls: { drivers: { ciphered: true } } }
covers: [SEC-5, SEC-7]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, ben: { talkerPriority: normal } }
  - expectFlow: [&token home -> here UPLINK_BUSY token, *token]
  - wait: 200ms
  # Ben's request takes 1.8 s, so the next token is 500 ms old when it arrives.
  - delay: { between: [mobiles, home], by: 600ms }
  - press: { by: ben, priority: privileged }
  - { expectFlow: [ben -> home PRIORITY_UPLINK_REQUEST token, home -> msc UPLINK_REQUEST], within: 2700ms }
  - heal: [mobiles, home]
  - expect: { ben: talking }
