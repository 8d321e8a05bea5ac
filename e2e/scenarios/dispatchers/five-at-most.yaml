name: Five dispatchers who dial at once get one call and hear each other, and a sixth must wait for a place
topology: ../../topologies/control-room.yaml
covers: [DIS-2, DIS-8]
override:
  dispatchers:
    sixth: { number: +49 1835 1000904, line: mobile, cell: n2 }
  groupCalls:
    drivers: { dispatchers: { mayOriginate: [controller, clerk, stationmaster, signaller, inspector, sixth] } }
steps:
  - together:
      - dial: { by: controller, to: drivers }
      - dial: { by: clerk, to: drivers }
      - dial: { by: stationmaster, to: drivers }
      - dial: { by: signaller, to: drivers }
      - dial: { by: inspector, to: drivers }
  - expect:
      controller: connected
      clerk: connected
      stationmaster: connected
      signaller: connected
      inspector: connected
      driver3: { state: listening, uplink: free }
  - dial: { by: sixth, to: drivers }
  - expect: { sixth: { state: idle, cause: congestion } }

  - press: driver3
  - expect: { driver3: { state: talking, muted: false } }
  - together:
      - speak: { by: driver3, for: 1500ms }
      - speak: { by: controller, for: 1500ms }
      - speak: { by: clerk, for: 1500ms }
      - speak: { by: stationmaster, for: 1500ms }
      - speak: { by: signaller, for: 1500ms }
      - speak: { by: inspector, for: 1500ms }
  - expect:
      driver1: { hears: [driver3, controller, clerk, stationmaster, signaller, inspector] }
      driver4: { hears: [driver3, controller, clerk, stationmaster, signaller, inspector] }
      driver3: { hears: [controller, clerk, stationmaster, signaller, inspector] }
      controller: { hears: [driver3, clerk, stationmaster, signaller, inspector] }
      stationmaster: { hears: [driver3, controller, clerk, signaller, inspector] }
      inspector: { hears: [driver3, controller, clerk, stationmaster, signaller] }
      sixth: { hears: [] }
      visitor: { hears: [] }
    for: 300ms

  # The sixth's call overtakes the release.
  - delay: { between: [clerk, north], by: 150ms }
  - hangUp: clerk
  - dial: { by: sixth, to: drivers }
  - expect: { sixth: { state: connected, cause: none } }
