name: A mobile whose join is refused does not forget the call
topology: ../../topologies/three-msc.yaml
override:
  network: { timers: { notification: 200ms } }
  mscs: { south: { bss: { south-2: { cells: [{ name: s3, capacity: 1 }] } } } }
  groupCalls: { drivers: { channels: onDemand } }
covers: [NOT-7]
steps:
  - call: { by: driver1, group: 299 }
  - expect: { driver1: talking, driver3: { uplink: busy } }

  - call: { by: foreman, group: 200 }
  - expectFlow: [driver5 -> south-2 NOTIFICATION_RESPONSE, south-2 -> driver5 CHANNEL_RELEASE groupChannel=none]
  - expect: { driver5: { state: idle, notified: [drivers] } }
  - end: driver1
  - expect: { driver5: { state: listening, call: drivers } }
