# 42.068 4 e: a dispatcher counts once among the five, so it needs no free place to come back on a new link.
name: A dispatcher that has lost its link unnoticed gets its place in a full call back
topology: ../../topologies/control-room.yaml
override: { network: { timers: { radioLoss: 20s } } }
only: virtual
covers: [DIS-2]
steps:
  - together:
      - dial: { by: controller, to: drivers }
      - dial: { by: clerk, to: drivers }
      - dial: { by: stationmaster, to: drivers }
      - dial: { by: signaller, to: drivers }
      - dial: { by: inspector, to: drivers }
  - expect: { controller: connected, clerk: connected, stationmaster: connected, signaller: connected, inspector: connected }
  - together: [loseRadio: inspector, move: { by: inspector, to: s2 }, regainRadio: inspector]
  - expect: { inspector: idle }
  - dial: { by: inspector, to: drivers }
  - { expect: { inspector: { state: connected, call: drivers } }, within: 200ms, for: 1s }
