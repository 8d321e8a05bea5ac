name: The no-activity timer ends a call, but does not run while the uplink is held
topology: ../../topologies/three-msc.yaml
override: { groupCalls: { drivers: { noActivity: 400ms } } }
covers: [CALL-11]
steps:
  - call: { by: driver3, group: 200 }
  - expect: { driver3: talking, driver1: { uplink: busy } }

  - expect: { driver3: talking, drivers: ongoing }
    within: 0s
    for: 700ms
  - release: driver3
  - expect: { drivers: { status: none, cells: [] }, driver1: idle, driver3: idle }
