name: A relay whose caller's cell has no room sends ABORT, and the anchor releases the call
topology: ../../topologies/three-msc.yaml
override:
  mscs: { south: { bss: { south-2: { cells: [{ name: s3, capacity: 1 }] } } } }
covers: [CALL-12, CALL-7]
steps:
  - call: { by: driver1, group: 299 }
  - expect: { driver1: talking }
  - call: { by: driver5, group: 200 }
  - expectFlow: [south-2 -> south VGCS_ASSIGNMENT_FAILURE, south -> north ABORT, north -> north-gcr VGCS_TERMIN]
  - expect: { driver5: { state: idle, cause: congestion }, drivers: { status: none, cells: [] }, driver1: talking }
