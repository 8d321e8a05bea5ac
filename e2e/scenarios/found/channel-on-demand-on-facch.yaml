name: Listeners with one receiver are told on the FACCH when the alarm gets its channel
topology: ../../topologies/three-msc.yaml
override:
  groupCalls: { alarm: { channels: onDemand } }
  subscribers: { driver2: { receivers: 1 }, driver6: { cell: n3, groups: [ 200, 299 ], receivers: 1 } }
only: virtual
covers: [NOT-3, NOT-7]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: listening, driver6: listening }
  - wait: 1s
  - call: { by: driver3, group: 299 }
  - expect: { driver3: talking }
  - expect: { driver2: { call: alarm }, driver6: { call: alarm } }
    within: 500ms
