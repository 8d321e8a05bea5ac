name: A roaming subscriber may use only supra-PLMN group IDs
topology: ../../topologies/three-msc.yaml
override:
  network: { supraPlmnGroups: [299] }
  subscribers: { driver2: { roaming: true } }
covers: [NOT-12]
steps:
  - call: { by: driver2, group: 200, force: true }
  - expect: { driver2: { state: idle, cause: notSubscribed } }
  - call: { by: driver5, group: 200 }
  - expect: { driver5: talking, guard: { uplink: busy } }

  - expect: { driver2: idle }
  - call: { by: driver2, group: 299 }
  - expect: { driver2: { state: talking, call: alarm } }
