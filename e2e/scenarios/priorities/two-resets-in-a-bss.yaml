name: A BSS forwards one reset at a time, and a discarded one does not swallow the next
topology: ../../topologies/three-msc.yaml
override:
  network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  subscribers: { deputy: { cell: w1, groups: { 200: [emergencyReset] } } }
covers: [PRI-9, PRI-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: { uplink: busy } }
  - press: { by: guard, priority: emergency }
  - expect: { guard: talking, supervisor: { emergency: true } }
  - resetEmergency: { by: driver4, force: true }
  - expectFlow: [west-1 -> west EMERGENCY_RESET_INDICATION]

  - together: [resetEmergency: supervisor, resetEmergency: deputy]
  - expectFlow: [west-1 -> west EMERGENCY_RESET_INDICATION, west -> west-1 EMERGENCY_RESET_COMMAND]
  - expect: { guard: { state: talking, emergency: false }, deputy: { emergency: false } }
  - release: deputy
  - expectNo: [west-1 -> west EMERGENCY_RESET_INDICATION]
