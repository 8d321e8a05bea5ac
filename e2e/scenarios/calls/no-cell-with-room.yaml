name: A dispatcher's call is released if its only cell is full
topology: ../../topologies/three-msc.yaml
override:
  network: { timers: { txx: 900ms } }
  groupCalls: { drivers: { cells: [w1] } }
  mscs: { west: { bss: { west-1: { cells: [{ name: w1, capacity: 1 }, w2] } } } }
covers: [CALL-7, NOT-4]
steps:
  - call: { by: driver4, group: 299 }
  - expect: { driver4: talking, controller: { state: connected, call: alarm } }
  - dial: { by: signaller, to: drivers }
  - expect: { signaller: { state: idle, cause: congestion }, drivers: none, alarm: ongoing }
  - expectFlow: [west-1 -> west VGCS_ASSIGNMENT_FAILURE cause=noRadioResourceAvailable]
