name: An emergency request waits in a relay's BSS until the anchor has said who talks
topology: ../../topologies/three-msc.yaml
covers: [PRI-1, PRI-4]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { supervisor: listening }
  - press: { by: supervisor, priority: emergency }
  - expect: { supervisor: talking, driver1: { state: listening, talkerPriority: emergency } }
