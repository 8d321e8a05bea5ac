name: An expectation that does not hold
topology: ../topology.yaml
covers: [CALL-2]
steps:
  - expect: { ada: talking }
    within: 100ms
  - release: ada
