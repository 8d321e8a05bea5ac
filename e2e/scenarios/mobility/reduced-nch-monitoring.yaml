name: With reduced NCH monitoring a mobile reads the NCH when told, and on entering a cell
topology: ../../topologies/three-msc.yaml
override:
  subscribers: { driver3: { nchMonitoring: reduced }, shunter1: { nchMonitoring: reduced } }
covers: [NOT-6]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: listening }
  - expectFlow: [south-1 -> s1 NOTIFICATION_NCH, south-1 -> s1 NCH_STATUS]
  - move: { by: shunter1, to: w1 }
  - expect: { shunter1: { state: listening, call: drivers } }
