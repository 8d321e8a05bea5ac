name: A mobile that has just come to a ciphered channel has no token until the next UPLINK_BUSY
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SEC-4, SEC-7]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking, shunter2: { talkerPriority: normal }, yardmaster: { talkerPriority: normal } }
  - move: { by: yardmaster, to: w1 }
  - press: { by: yardmaster, priority: emergency }
  - expectFlow:
      - yardmaster -> west-1 PRIORITY_UPLINK_REQUEST token=none
      - west-1 -> w1 UPLINK_BUSY token
      - yardmaster -> west-1 PRIORITY_UPLINK_REQUEST token
    within: 6s
  - expect: { yardmaster: talking }
