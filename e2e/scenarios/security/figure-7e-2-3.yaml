name: "Figure 7e, 2 and 3: after a request or a reset there is no token until Tbb"
topology: ../../topologies/three-msc.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
covers: [SEC-4, SEC-6]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking, yardmaster: { uplink: busy } }

  - press: { by: yardmaster, priority: emergency }
  - expectFlow:
      - yardmaster -> west-1 PRIORITY_UPLINK_REQUEST token
      - west-1 -> w1 UPLINK_BUSY talkerPriority=emergency token=none
      - west-1 -> w2 UPLINK_BUSY talkerPriority=emergency token
  - wait: 50ms
  - resetEmergency: yardmaster
  - expectFlow:
      - yardmaster -> west-1 PRIORITY_UPLINK_REQUEST emergencyReset token
      - west-1 -> west EMERGENCY_RESET_INDICATION
      - west-1 -> w1 UPLINK_BUSY emergency=false token=none
      - west-1 -> w1 UPLINK_BUSY talkerPriority=normal token
