name: A set-up for an on-going call gets "user busy" at the anchor and at a relay, and the mobile joins
topology: ../../topologies/three-msc.yaml
covers: [CALL-4]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: { uplink: busy }, driver3: { uplink: busy } }

  - together: [leave: driver2, leave: driver3]
  - expect: { driver2: idle, driver3: idle }
  - together:
      - call: { by: driver2, group: 200 }
      - call: { by: driver3, group: 200 }
  - expect:
      driver2: { state: listening, call: drivers, cause: busy }
      driver3: { state: listening, call: drivers, cause: busy }
      driver1: talking
  - expectFlow: [north-2 -> driver2 TERMINATION cause=userBusy]
  - expectFlow: [south-1 -> driver3 TERMINATION cause=userBusy]
