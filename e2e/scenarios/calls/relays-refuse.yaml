name: One relay's GCR refuses and the other's VLR has no number, and the call goes on without them
topology: ../../topologies/three-msc.yaml
override:
  mscs: { west: { groupCallNumbers: 0 } }
  groupCalls: { drivers: { unknownAt: [south] } }
covers: [CALL-6]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, drivers: { status: ongoing, cells: [n1, n2, n3] }, driver3: idle, driver4: idle }
  - expectFlow: [south -> north PREPARE_GROUP_CALL_ACK cause=noSuchCall]
  - expectFlow: [west -> north PREPARE_GROUP_CALL_ACK cause=noGroupCallNumber, west -> west-gcr VGCS_TERMIN]
  - end: driver1
  - expect: { drivers: none }

  # The caller's own relay drops out, so there is no call.
  - call: { by: driver4, group: 200 }
  - expect: { driver4: { state: idle, cause: congestion }, drivers: { status: none, cells: [] } }
