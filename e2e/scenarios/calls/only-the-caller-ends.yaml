name: Only the caller ends the call, with the uplink, also after leaving and rejoining in another area
topology: ../../topologies/three-msc.yaml
covers: [CALL-9]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver1: { uplink: free }, driver2: { uplink: free } }

  - end: { by: driver1, force: true }
  - expectFlow: [north-1 -> driver1 TERMINATION_REJECT]
  - expect: { driver1: { state: listening, cause: notAuthorized }, drivers: ongoing }

  - press: driver2
  - expect: { driver2: talking, driver1: { uplink: busy } }
  - end: { by: driver2, force: true }
  - expectFlow: [north-2 -> north TERMINATION_REQUEST, north -> north-2 TERMINATION_REJECT cause=notOriginator]
  - expect: { driver2: { state: talking, cause: notAuthorized } }
  - release: driver2

  - leave: driver1
  - move: { by: driver1, to: w1 }
  - expect: { driver1: { state: idle, registered: true, notified: [drivers] } }
  - join: { by: driver1, call: drivers }
  - expect: { driver1: { uplink: free } }
  - press: driver1
  - expect: { driver1: talking }
  - end: driver1
  - expect: { drivers: { status: none, cells: [] }, driver1: { state: idle, cause: none } }
