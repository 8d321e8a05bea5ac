name: A caller with one receiver finds its channel, though it last heard that an earlier call had ended
topology: ../../topologies/three-msc.yaml
override: { network: { radio: gsm }, subscribers: { guard: { receivers: 1 } } }
only: virtual
covers: [CALL-8, UP-5]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: listening }
  - end: driver1
  - expect: { drivers: { status: none, cells: [] }, guard: idle }
  - call: { by: guard, group: 200 }
  - expect: { guard: talking }
  - release: guard
  - press: guard
  - expect: { guard: { state: talking, channel: group } }
