# A scenario that is one level too deep is bad input.
scenario:
  topology: ../../topologies/three-msc.yaml
  steps:
    - expect: { driver1: talking }
