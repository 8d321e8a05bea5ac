# 11.3.1.3 b: a call in emergency mode is notified periodically on the FACCH of every other call, whatever its level, until the reset.
name: A low call is notified into the others for as long as it is in emergency mode
topology: ../../topologies/one-msc.yaml
override:
  network: { timers: { facchNotification: 1s }, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  subscribers: { shunter: { groups: [300, 200], receivers: 1 } }
covers: [NOT-3, PRI-8, PRI-9]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, cleo: { uplink: busy }, shunter: listening }
  - call: { by: shunter, group: 300 }
  - expect: { shunter: { state: talking, call: yard, channel: dedicated } }
  - press: { by: cleo, priority: emergency }
  - expect: { cleo: talking, shunter: { state: talking, emergency: true } }
  - { expectFlow: [&told home -> here NOTIFICATION_FACCH call=drivers group=yard emergency, *told, *told], within: 4s }
  - hangUp: visitor # It has no call. This step only opens a new window on the flow.
  - expectFlow: [*told]
  - { expectNo: [any -> any NOTIFICATION_FACCH call=drivers group=drivers], for: 100ms }

  - resetEmergency: cleo
  - expectFlow:
      - home -> here NOTIFICATION_FACCH call=drivers group=yard emergency=false
      - home -> shunter NOTIFICATION_FACCH call=drivers emergency=false
  - expect: { shunter: { emergency: false }, cleo: { emergency: false } }
    for: 200ms
  - release: cleo
  - { expectNo: [any -> any NOTIFICATION_FACCH], for: 1100ms }
