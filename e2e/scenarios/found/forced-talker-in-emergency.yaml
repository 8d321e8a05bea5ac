# 4.2.2.1: emergency mode is shown to everyone in the call, also to a talker that has deactivated its group ID.
name: A mobile that is forced into a call is shown that call's emergency mode
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [PRI-8]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: { uplink: busy } }
  - press: { by: guard, priority: emergency }
  - expect: { guard: talking, driver2: { emergency: true } }
  - release: guard
  - expect: { driver2: { uplink: free } }
  - deactivate: { by: driver2, group: 200 }
  - expect: { driver2: { state: idle, emergency: false } }
  - press: { by: driver2, force: true }
  - expect: { driver2: { state: talking, emergency: true } }
