name: A restarted anchor leaves no GCR saying "on-going"
topology: ../../topologies/three-msc.yaml
covers: [CALL-12]
steps:
  - call: { by: driver3, group: 200 }
  - expect: { driver3: talking, driver1: { uplink: busy } }

  - kill: north
  - start: north
  - expect: { drivers: { status: none, cells: [] }, driver1: { state: idle, registered: true }, driver3: idle, driver4: idle }
    within: 5s
  - call: { by: driver4, group: 200 }
  - expect: { driver4: talking, driver1: listening, driver3: listening }
