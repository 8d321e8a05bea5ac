name: A dispatcher's speech keeps a call up, and its silence does not
topology: ../../topologies/control-room.yaml
covers: [CALL-11, CALL-10]
override:
  groupCalls: { drivers: { noActivity: 1s } }
steps:
  - dial: { by: signaller, to: drivers }
  - speak: { by: signaller, for: 2500ms }
  - expect: { signaller: connected, drivers: ongoing }
    for: 1800ms
  - expect: { drivers: none, signaller: idle, driver3: idle }
