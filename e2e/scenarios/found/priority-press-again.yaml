name: A mobile is not denied by the UPLINK_BUSY that shows its own withdrawn request
topology: ../../topologies/three-msc.yaml
override:
  groupCalls: { drivers: { ciphered: true } }
only: virtual
covers: [SEC-6, UP-6]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, foreman: { uplink: busy } }
  - wait: 6s
  - delay: { between: [ north, south ], by: 900ms }
  - press: { by: foreman, priority: privileged }
  - wait: 550ms
  - release: foreman
  - wait: 30ms
  - press: { by: foreman, priority: privileged }
  - expect: { foreman: talking }
    within: 8s
    for: 2s
