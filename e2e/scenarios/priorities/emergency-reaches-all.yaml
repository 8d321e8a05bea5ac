name: Emergency mode is shown to members who are idle or in another call, and outlasts the talker
topology: ../../topologies/three-msc.yaml
covers: [PRI-8, NOT-3]
steps:
  - call: { by: driver5, group: 200 }
  - expect: { driver5: talking, supervisor: { uplink: busy }, foreman: listening }

  - leave: foreman
  - call: { by: driver1, group: 299 }
  - expect: { driver1: talking, driver2: { call: alarm } }
  - press: { by: supervisor, priority: emergency }
  - expect:
      foreman: { state: idle, emergency: true }
      driver2: { call: alarm, emergency: true }
      driver1: { state: talking, emergency: true }
      shunter2: { emergency: false }
  - expectFlow: [north-2 -> n3 NOTIFICATION_FACCH call=drivers emergency]
  - expectFlow: [north-1 -> driver1 NOTIFICATION_FACCH call=drivers emergency]
  - release: supervisor
  - expect: { driver5: { uplink: free, emergency: true } }
  - press: driver5
  - expect: { driver5: talking, supervisor: { talkerPriority: normal, emergency: true } }
