name: In a full cell a higher call pre-empts a lower, which returns; two half-rate channels fit in one
topology: ../../topologies/three-msc.yaml
override:
  mscs: { south: { bss: { south-1: { cells: [{ name: s1, capacity: 1, rate: half }, { name: s2, capacity: 1 }] } } } }
covers: [NOT-4, NOT-9]
steps:
  - call: { by: foreman, group: 200 }
  - expect: { foreman: talking, driver3: { uplink: busy } }

  - expect: { driver3: { rate: half }, driver1: { rate: full } }
  - call: { by: driver1, group: 299 }
  - expect:
      alarm: { cells: [n1, n2, n3, s1, s2, s3, w1] }
      drivers: { cells: [n1, n2, n3, s1, s3, w1] }
      foreman: { state: idle, cause: preempted }
      driver5: { uplink: free }
      driver1: talking
  - end: driver1
  - expect: { foreman: { state: listening, call: drivers } }
