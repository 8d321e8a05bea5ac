name: With GSM timing a mobile can move on, or lose radio contact, before it has found its new cell
topology: ../../topologies/three-msc.yaml
override: { network: { radio: gsm } }
only: virtual
covers: [NOT-2, NOT-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: listening }
  - move: { by: driver3, to: s2 }
  - move: { by: driver3, to: s3 }
  - expect: { driver3: { state: listening, cell: s3 } }

  - move: { by: driver3, to: s1 }
  - call: { by: driver3, group: 299 }
  - loseRadio: driver3
  - expect: { driver3: { state: idle, cause: radioLost, registered: false } }
  - regainRadio: driver3
  - expect: { driver3: { state: listening, call: drivers, registered: true }, alarm: none }
