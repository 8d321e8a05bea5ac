name: One answer is enough for a called mobile that has moved to another MSC since the paging
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-5]
steps:
  - dial: { by: visitor, to: guard }
  - expect: { guard: { paged: call } }
  - move: { by: guard, to: s1 }
  - wait: 100ms
  - answer: guard
  - expectFlow: [south-1 -> guard CC_SETUP, north-1 -> visitor CC_CONNECT]
  - expect: { guard: { state: dedicated, paged: none }, visitor: dedicated }
    for: 2s
