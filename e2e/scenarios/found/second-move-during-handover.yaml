name: A talker that moves on during its handover is handed over again
topology: ../../topologies/three-msc.yaml
covers: [NOT-14]
steps:
  - call: { by: driver2, group: 200 }
  - expect: { driver2: { state: talking, channel: dedicated }, driver1: listening, driver5: listening }
  - together: [move: { by: driver2, to: n1 }, move: { by: driver2, to: s3 }]
  - expectFlow: [north-1 -> driver2 PHYSICAL_INFORMATION, south-2 -> driver2 PHYSICAL_INFORMATION]
  - expect: { driver2: { state: talking, channel: dedicated, cell: s3, registered: true } }
