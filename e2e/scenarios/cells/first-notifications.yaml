# 11.3.1.3 a: a new call gets three notifications as soon as possible, which describe its channel. The period is for the later ones.
name: A new call is notified three times at once, and a change of its emergency mode without waiting for the period
topology: ../../topologies/one-msc.yaml
override:
  network: { timers: { notification: 30s }, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
covers: [NOT-1, NOT-6, PRI-8, PRI-9]
steps:
  - call: { by: dave, group: 200 }
  - expectFlow: [&new home -> next NOTIFICATION_NCH call=drivers priority=3 rate=full emergency=false keyNumber=none, *new, *new]
  - expectFlow: [home -> next NCH_STATUS serial]
  - expect: { dave: talking, cleo: { state: listening, uplink: busy } }
  - press: { by: cleo, priority: emergency }
  - expectFlow: [home -> here NOTIFICATION_NCH emergency]
  - expectFlow: [home -> here NOTIFICATION_FACCH call=drivers group=drivers emergency]
  - expect: { cleo: talking, ben: { emergency: true } }
  - resetEmergency: ben
  - expectFlow: [home -> next NOTIFICATION_NCH emergency=false]
  - expectFlow: [home -> next NOTIFICATION_FACCH call=drivers group=drivers emergency=false]
  - expectFlow: [home -> msc EMERGENCY_RESET_INDICATION cell=here identity]
