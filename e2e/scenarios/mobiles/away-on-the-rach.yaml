# 7.2 i: a mobile leaves the group channel for a request by the RACH.
name: A requester hears nothing of its call while it is on the RACH
topology: ../../topologies/one-msc.yaml
override:
  network: { timers: { t1: 30s }, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
only: virtual
covers: [PRI-2, SMS-3]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { dave: { uplink: free } }
  - press: { by: dave, priority: emergency }
  - expect: { dave: talking, anna: { emergency: true } }
  - delay: { between: [mobiles, home], by: 300ms }
  - together: [speak: { by: dave, for: 2s }, sms: { by: friend, to: drivers, text: Missed }]
  - wait: 100ms
  - resetEmergency: anna
  - { expect: { anna: { state: listening, uplink: busy, hears: [], inbox: [] } }, within: 0s, for: 550ms }
  - expect: { ben: { inbox: [Missed] }, anna: { hears: [dave], emergency: false, inbox: [] } }
  - wait: 1s
  - together: [sms: { by: friend, to: drivers, text: Again }, sms: { by: friend, to: anna, text: Private }]
  - wait: 100ms
  - press: { by: anna, priority: privileged }
  - { expect: { anna: { state: requesting, uplink: busy, paged: none, inbox: [] } }, within: 0s, for: 1100ms }
  - expect: { anna: { state: talking, paged: sms, inbox: [] }, ben: { inbox: [Missed, Again] } }
