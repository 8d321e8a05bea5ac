# 7.2 ii, 4.2.2.1: a reset goes out on the group channel, which a talker with one receiver cannot look up on the NCH.
name: A talker with one receiver resets emergency mode after its group channel has moved
topology: ../../topologies/three-msc.yaml
override:
  network: { priorityAccess: groupChannel, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  subscribers: { yardmaster: { receivers: 1 } }
only: virtual
covers: [PRI-9, NOT-9]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking, yardmaster: { uplink: busy } }
  - press: { by: yardmaster, priority: emergency }
  - expect: { yardmaster: { state: talking, channel: dedicated, emergency: true }, shunter2: { emergency: true } }
  - reconfigure: { cell: w2, call: shunting, after: 50ms }
  - wait: 2s
  - resetEmergency: yardmaster
  - expect: { yardmaster: { state: talking, emergency: false }, shunter2: { emergency: false } }
