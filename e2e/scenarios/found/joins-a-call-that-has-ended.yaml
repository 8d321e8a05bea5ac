# 11.3.1.4: a mobile with one receiver can miss a call's end. Once it has read the NCH, it goes to a call that is still up.
name: A mobile whose user joins a call that has ended returns to the call that is up
topology: ../../topologies/three-msc.yaml
override:
  network: { radio: gsm, notifyFromPriority: 2 }
  groupCalls: { drivers: { channels: onDemand } }
  subscribers: { driver2: { receivers: 1 } }
only: virtual
covers: [NOT-1, NOT-7]
steps:
  - call: { by: driver4, group: 299 }
  - expect: { driver4: talking, driver2: { state: listening, call: alarm } }
  - call: { by: driver5, group: 200 }
  - expect: { driver5: talking, driver2: { notified: [drivers] } }
  - end: driver5
  - expect: { drivers: none }
  - wait: 300ms
  - join: { by: driver2, call: drivers }
  - expect: { driver2: { state: idle, notified: [alarm, drivers] } }
    within: 0s
  - expect: { driver2: { state: listening, call: alarm, notified: [] } }
    within: 2s
