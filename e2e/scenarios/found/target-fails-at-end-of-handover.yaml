# Fig. 6c: the talker's new cell fails while its acceptance of the handover is on the air. The turn ends in the mobile too.
name: A talker does not go on talking in a cell that failed during its handover
topology: ../../topologies/three-msc.yaml
override: { network: { radio: gsm } }
only: virtual
covers: [NOT-14, UP-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: { uplink: busy } }
  - wait: 1s
  - move: { by: driver1, to: n3 }
  - expectFlow: [north -> north-2 ASSIGNMENT_REQUEST]
  - wait: 11ms
  - failCell: n3
  - wait: 200ms
  - restoreCell: n3
  - expect: { driver1: { state: listening, cell: n3, uplink: free } }
