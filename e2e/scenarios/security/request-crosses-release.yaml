name: Tokens end with the talker's turn, and a request that has crossed the release is repeated as a burst
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SEC-4, SEC-7]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking, shunter2: { talkerPriority: normal } }
  - delay: { between: [mobiles, west-1], by: 50ms }
  - together: [release: shunter1, press: { by: shunter2, priority: privileged }]
  - expectFlow: [shunter2 -> west-1 PRIORITY_UPLINK_REQUEST token, shunter2 -> west-1 UPLINK_ACCESS]
  - expect: { shunter2: talking, yardmaster: { talkerPriority: privileged } }

  # This turn is over before Tbb is, so no new token follows.
  - press: { by: yardmaster, priority: emergency }
  - expect: { yardmaster: talking }
  - release: yardmaster
  - expectNo: [west-1 -> any UPLINK_BUSY token]
    for: 1s
