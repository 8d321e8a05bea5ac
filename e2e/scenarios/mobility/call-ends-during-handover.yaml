name: A handover that is under way ends with its group call or telephone call
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-14, CALL-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: listening }
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected }
  - delay: { between: [north, north-2], by: 500ms }
  - move: { by: driver1, to: n3 }
  - expectFlow: [north-2 -> north UPLINK_REQUEST handover]
  - delay: { between: [mobiles, north-1], by: 1s }
  - dtmf: { by: controller, digits: "#9" }
  - expectFlow: [north -> north-2 CLEAR_COMMAND, north-2 -> driver1 HANDOVER_FAILURE]
  - expect: { drivers: { status: none, cells: [] }, driver1: { state: idle, cell: n3 } }

  - heal: [mobiles, north-1]
  - delay: { between: [north, north-2], by: 100ms }
  - wait: 3s
  - dial: { by: guard, to: visitor }
  - expect: { visitor: { paged: call } }
  - answer: visitor
  - expect: { guard: dedicated, visitor: dedicated }
  - move: { by: guard, to: n3 }
  - expectFlow: [north-2 -> north HANDOVER_REQUEST]
  - hangUp: guard
  - expectFlow: [north-2 -> north CLEAR_REQUEST, north-2 -> north CLEAR_COMPLETE]
  - expect: { guard: { state: idle, cell: n3, registered: true }, visitor: idle }
