name: With GSM timing a listener hears nothing between leaving its cell and reading the new cell's notification
topology: ../../topologies/three-msc.yaml
override: { network: { radio: gsm } }
only: virtual
covers: [NOT-2]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: listening }
  - speak: { by: driver1, for: 5s }
  - expect: { driver3: { hears: [driver1] } }
  - move: { by: driver3, to: s2 }
  - expect: { driver3: { state: idle, hears: [] } }
    within: 0s
    for: 230ms
  - expectFlow: [south-1 -> s2 NOTIFICATION_NCH]
  - expect: { driver3: { state: listening, call: drivers, hears: [driver1] } }
