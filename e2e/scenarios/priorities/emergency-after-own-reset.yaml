name: An emergency talker who resets and at once presses emergency again ends in emergency mode
topology: ../../topologies/three-msc.yaml
override:
  network: { radio: gsm, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
only: virtual
covers: [PRI-8, PRI-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, supervisor: listening }
  - wait: 1s
  - press: { by: supervisor, priority: emergency }
  - expect: { supervisor: { state: talking, emergency: true } }
    for: 1s
  - resetEmergency: supervisor
  - wait: 100ms
  - press: { by: supervisor, priority: emergency }
  - wait: 3s
  - expect: { supervisor: { state: talking, cause: none }, driver3: { emergency: true } }
    for: 2s
