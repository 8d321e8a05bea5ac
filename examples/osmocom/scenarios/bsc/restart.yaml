name: The real BSC is killed in a call, nothing is left behind, and the next call works
topology: topology.yaml
covers: [CALL-12]
steps:
  - call: { by: nora, group: 200 }
  - expect: { nora: talking }
  - release: nora
  - expect: { sam: { uplink: free } }
  - press: sam
  - expect: { sam: talking, nora: { uplink: busy } }

  - kill: south-1
  - expect: { sam: idle, sue: idle, nora: { uplink: free }, drivers: { cells: [n1] } }
  - start: south-1
  # The BSC answers its MSC before its cells are on the air. The MSC asks for them again after 5 s.
  - expect: { sam: listening, sue: { state: listening, uplink: free }, drivers: { cells: [n1, s1, s2] } }
    within: 8s
  - press: nora
  - expect: { nora: talking }
  - end: nora
  - expect: { drivers: { status: none, cells: [] }, sam: idle, sue: idle }

  - call: { by: sue, group: 200 }
  - expect: { sue: talking, sam: listening, nora: listening }
  - end: sue
  - expect: { drivers: { status: none, cells: [] }, sam: idle, sue: idle, nora: idle }
