name: A caller who is told "user busy" stays in that call, though it has passed over a higher one
topology: ../../topologies/three-msc.yaml
covers: [CALL-4, NOT-4]
steps:
  - call: { by: driver2, group: 200 }
  - expect: { driver2: talking, guard: listening }
  - release: driver2
  - call: { by: driver1, group: 299 }
  - expect: { driver1: talking, guard: { state: listening, call: alarm } }
  - call: { by: guard, group: 200 }
  - expect: { guard: { state: listening, call: drivers } }
  - press: guard
  - expect: { guard: { state: talking, call: drivers } }
  - release: guard
  - expect: { guard: { state: listening, call: drivers, notified: [alarm] } }
    for: 1s
