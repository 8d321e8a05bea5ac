# 42.068 4 e: a mobile is not denied by the turn or request that it has just given up, which other cells show as busy for a while.
name: A mobile that lets go and presses again in another cell waits up to a second for the uplink to clear
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [UP-5, UP-6]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { ben: { uplink: free } }
  - press: ben
  - expect: { ben: talking, dave: { uplink: busy } }
  - delay: { between: [msc, home], by: 300ms }
  - together: [release: ben, move: { by: ben, to: yonder }, press: ben]
  - { expectNo: [ben -> away UPLINK_ACCESS], for: 250ms }
  - { expect: { ben: talking }, within: 200ms, for: 1s }

  # That takes too long here.
  - together: [heal: [msc, home], delay: { between: [msc, away], by: 1500ms }]
  - together: [release: ben, move: { by: ben, to: here }, press: ben]
  - { expect: { ben: requesting }, within: 0s, for: 900ms }
  - { expect: { ben: { state: listening, cause: busy } }, within: 300ms }
  - expect: { ben: { uplink: free } }
  - heal: [msc, away]
  - wait: 2s

  # A withdrawn burst is granted all the same, and the next cell shows that turn.
  - delay: { between: [mobiles, home], by: 100ms }
  - press: ben
  - wait: 50ms
  - together: [release: ben, move: { by: ben, to: next }, press: ben]
  - { expect: { ben: { state: talking, cell: next } }, for: 1s }
  - release: ben
  - expect: { ben: { uplink: free } }
  - wait: 1s
  - press: { by: ben, priority: privileged }
  - expectFlow: [home -> msc UPLINK_REQUEST]
  - together: [release: ben, press: ben]
  - { expect: { ben: { state: talking, talkerPriority: normal } }, for: 1s }

  # Another's turn denies it at once.
  - together: [release: ben, heal: [mobiles, home]]
  - expect: { dave: { uplink: free } }
  - press: dave
  - expect: { ben: { talkerInfo: Dave } }
  - press: ben
  - { expect: { ben: { state: listening, cause: busy } }, within: 0s }
