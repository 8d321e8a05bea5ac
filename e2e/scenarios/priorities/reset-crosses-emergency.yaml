name: A reset crosses a new emergency request, and every area ends in the same mode
topology: ../../topologies/three-msc.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
covers: [PRI-8, PRI-9]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: { uplink: busy } }

  - press: { by: guard, priority: emergency }
  - expect: { guard: talking }
  - release: guard
  - expect: { guard: { uplink: free }, supervisor: { uplink: free, emergency: true } }
  - delay: { between: [north, west], by: 300ms }
  - together: [resetEmergency: supervisor, press: { by: guard, priority: emergency }]
  - expect:
      guard: { state: talking, emergency: false }
      driver3: { emergency: false, talkerPriority: normal }
      driver4: { emergency: false, talkerPriority: normal }
    for: 300ms
