name: A mobile dispatcher whose cell fails no longer unmutes the talker
topology: ../../topologies/control-room.yaml
steps:
  - dial: { by: signaller, to: drivers }
  - expect: { signaller: connected, guard: listening }
  - failCell: s1
  - wait: 100ms
  - press: guard
  - restoreCell: s1
  - expect: { guard: { state: talking, muted: true }, signaller: idle }
