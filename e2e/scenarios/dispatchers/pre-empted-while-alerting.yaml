name: A pre-emption ends the wait for a dispatcher at once
topology: ../../topologies/control-room.yaml
covers: [DIS-1, PRI-1]
steps:
  - loseRadio: inspector
  - call: { by: driver1, group: 299 }
  - expect: { guard: { state: listening, uplink: busy } }
  - press: { by: guard, priority: emergency }
  - expectFlow: [north -> north-1 CONNECT, north -> south FORWARD_GROUP_CALL_SIGNALLING uplinkRequestAck]
    within: 500ms
  - expect: { guard: talking, driver1: listening }
