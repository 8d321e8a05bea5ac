name: A BSS that comes back under a relay is told of a free uplink, and then of a short turn
topology: ../../topologies/three-msc.yaml
override: { network: { aInterface: 3gpp } }
seed: 431129530
only: virtual
steps:
  - kill: west-1
  - together:
      - call: { by: driver2, group: 299 }
      - call: { by: driver1, group: 200, info: 4711 }
  - wait: 155ms
  - start: west-1
  - wait: 100ms
  - press: foreman
  - release: foreman
