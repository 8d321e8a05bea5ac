name: With GSM timing a free uplink is granted within 300 ms, and late entry takes under 500 ms
topology: ../../topologies/three-msc.yaml
override: { network: { radio: gsm } }
only: virtual
covers: [UP-1, NOT-2]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver3: { uplink: free } }

  - press: driver3
  - expect: { driver3: talking }
    within: 299ms
  - move: { by: shunter1, to: w1 }
  - expect: { shunter1: { notified: [], state: idle } }
    within: 0s
  - expectFlow: [west-1 -> w1 NOTIFICATION_NCH]
  - expect: { shunter1: { state: listening, call: drivers } }
    within: 500ms
