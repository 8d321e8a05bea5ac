name: A mobile dispatcher does not listen to a call for which it is dispatcher
topology: ../../topologies/control-room.yaml
covers: [NOT-11]
override:
  dispatchers: { signaller: { groups: [200, 299] } }
  groupCalls: { alarm: { dispatchers: { called: [controller] } } }
steps:
  - call: { by: driver4, group: 200 }
  - speak: { by: driver4, for: 20s }
  - expect: { driver3: { hears: [driver4] }, signaller: { state: idle, hears: [] } }
    for: 400ms
  - call: { by: driver1, group: 299 }
  - speak: { by: driver1, for: 20s }
  - expect: { signaller: { hears: [driver1] } }
  - dial: { by: signaller, to: drivers }
  - expect: { signaller: { state: connected, call: drivers, hears: [driver4] } }
