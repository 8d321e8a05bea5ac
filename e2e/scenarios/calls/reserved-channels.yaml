name: A reserved channel is kept for its call, even from one of a higher priority
topology: ../../topologies/three-msc.yaml
override:
  mscs: { west: { bss: { west-1: { cells: [{ name: w1, capacity: 1 }, w2] } } } }
  groupCalls: { shunting: { channels: reserved } }
covers: [CALL-16]
steps:
  - call: { by: driver1, group: 299 }
  - expect: { driver1: talking, alarm: { cells: [n1, n2, n3, s1, s2, s3] } }
  - call: { by: shunter2, group: 500 }
  - expect: { shunter2: talking, shunting: { cells: [w1, w2] } }
