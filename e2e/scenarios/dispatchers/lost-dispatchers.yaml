name: A talker is muted when the last talking dispatcher is lost, however that happens
topology: ../../topologies/control-room.yaml
covers: [DIS-4, CALL-10]
override:
  network: { timers: { linkLoss: 1s } }
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, driver1: { state: listening, uplink: free } }
  - press: driver1
  - together: [dial: { by: signaller, to: drivers }, dial: { by: inspector, to: drivers }]
  - expect: { signaller: connected, inspector: connected, driver1: { state: talking, muted: false } }
  - together: [kill: controller, loseRadio: signaller, cut: [north, west]]
  - expect:
      driver1: { state: talking, muted: true }
      signaller: { state: idle, cause: radioLost }
      inspector: { state: idle, cause: released }
    within: 5s
  - dial: { by: clerk, to: drivers }
  - expect: { clerk: connected, driver1: { muted: false } }
  - kill: north
  - expect: { clerk: { state: idle, cause: released } }
  - dial: { by: clerk, to: drivers }
  - expect: { clerk: { state: idle, cause: congestion } }
