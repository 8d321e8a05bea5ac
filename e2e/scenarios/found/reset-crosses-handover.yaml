name: A talker's emergency reset is not lost to its handover
topology: ../../topologies/three-msc.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
only: virtual
covers: [PRI-9, NOT-14]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: listening }
  - release: driver1
  - expect: { guard: { uplink: free } }
  - wait: 2s
  - press: { by: supervisor, priority: emergency }
  - expect: { supervisor: talking }
  - expect: { supervisor: { emergency: true } }
  - wait: 1s
  - resetEmergency: supervisor
  - move: { by: supervisor, to: n3 }
  - expect: { driver3: { emergency: false } }
    within: 14s
