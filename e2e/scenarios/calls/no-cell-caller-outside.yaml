name: A caller outside the area, under the anchor or a relay, gets no CONNECT for a call without a cell
topology: ../../topologies/three-msc.yaml
override:
  network: { timers: { txx: 900ms } }
  groupCalls: { drivers: { cells: [s1], originateFrom: [n1, s1, w1] } }
covers: [CALL-7]
steps:
  - failCell: s1
  - call: { by: driver1, group: 200 }
  - expect: { driver1: { state: idle, cause: congestion }, drivers: none }
  - expectNo: [any -> driver1 CONNECT]
  - call: { by: driver4, group: 200 }
  - expect: { driver4: { state: idle, cause: congestion }, drivers: none }
  - expectNo: [any -> driver4 CONNECT]
