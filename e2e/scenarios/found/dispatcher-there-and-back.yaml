name: A mobile dispatcher that changes BSS and returns at once stays connected
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [DIS-2]
steps:
  - dial: { by: signaller, to: drivers }
  - expect: { signaller: connected, driver1: listening }
  - delay: { between: [ south, south-1 ], by: 50ms }
  - move: { by: signaller, to: s3 }
  - wait: 40ms
  - move: { by: signaller, to: s1 }
  - expect: { signaller: connected }
    within: 0s
    for: 3s
