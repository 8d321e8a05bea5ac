name: A mobile dispatcher keeps its call, speech and DTMF through other cells and MSCs
topology: ../../topologies/control-room.yaml
covers: [DIS-6, DIS-8]
steps:
  - together: [dial: { by: controller, to: drivers }, dial: { by: signaller, to: drivers }]
  - expect: { controller: connected, signaller: connected }
  - together: [speak: { by: controller, for: 20s }, speak: { by: signaller, for: 20s }]
  - move: { by: signaller, to: s2 }
  - expect: { signaller: { state: connected, hears: [controller] }, controller: { hears: [signaller] } }
    for: 400ms
  - move: { by: signaller, to: w1 }
  - expectFlow: [west -> south HANDOVER_REQUEST]
  - expect: { signaller: { state: connected, hears: [controller] }, controller: { hears: [signaller] } }
    for: 500ms
  - move: { by: signaller, to: n1 }
  - expectFlow: [north -> south HANDOVER_REQUEST]
  - expect: { signaller: { state: connected, hears: [controller] }, controller: { hears: [signaller] } }
    for: 500ms
  - dtmf: { by: signaller, digits: "#9" }
  - expect: { drivers: none, signaller: idle }
  - call: { by: driver1, group: 299 }
  - expect: { signaller: { state: connected, call: alarm } }
    within: 5s
