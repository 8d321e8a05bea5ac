name: A dispatcher holds and resumes calls, and is told of emergencies in waiting and held ones
topology: ../../topologies/control-room.yaml
override: { network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } } }
covers: [DIS-10, DIS-4]
steps:
  - together: [dial: { by: controller, to: drivers }, dial: { by: inspector, to: drivers }]
  - expect: { controller: connected, inspector: connected, driver4: { state: listening, uplink: free } }
  - press: driver4
  - call: { by: guard, group: 299 }
  - expect:
      guard: { state: talking, call: alarm }
      driver4: { state: talking, muted: false }
      controller: { state: connected, call: drivers, waiting: [alarm], emergency: false }
      inspector: { state: connected, call: drivers, waiting: [alarm], emergency: false }
      signaller: { state: connected, call: alarm }
  - release: guard
  - expect: { guard: { state: listening, uplink: free } }
  - press: { by: guard, priority: emergency }
  - expect:
      controller: { call: drivers, waiting: [alarm], emergency: true }
      inspector: { call: drivers, waiting: [alarm], emergency: true }
      signaller: { emergency: true }

  - together: [answer: controller, answer: inspector, speak: { by: guard, for: 20s }, speak: { by: driver4, for: 20s }]
  - expect:
      controller: { state: connected, call: alarm, held: [drivers], waiting: [], hears: [guard] }
      inspector: { state: connected, call: alarm, held: [drivers], waiting: [], hears: [guard] }
      driver4: { muted: true }

  - together: [resume: { by: controller, call: drivers }, hold: inspector]
  - expect:
      controller: { call: drivers, held: [alarm], emergency: true, hears: [driver4] }
      inspector: { state: held, held: [drivers, alarm], emergency: true, hears: [] }
      driver4: { muted: false }
  - resetEmergency: guard
  - expect: { controller: { emergency: false }, inspector: { emergency: false }, signaller: { emergency: false } }
  - expectFlow: [north -> west CPG call=alarm emergency=false, west-1 -> inspector NOTIFY emergency=false]

  - end: guard
  - expect: { controller: { call: drivers, held: [] }, inspector: { state: held, held: [drivers] } }
  - resume: inspector
  - expect: { inspector: { state: connected, call: drivers, hears: [driver4] } }
