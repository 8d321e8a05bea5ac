# 42.068 4 e: at most five dispatchers are connected. One that is only being called has no place yet.
name: A called dispatcher that answers or dials a full call is refused, and one that has a place keeps it
topology: ../../topologies/control-room.yaml
override:
  network: { timers: { linkLoss: 100s, radioLoss: 20s } }
  dispatchers: { late: { number: +49 30 1002 }, later: { number: +49 30 1003 } }
  groupCalls:
    drivers:
      dispatchers: { called: [late, later], mayOriginate: [controller, clerk, stationmaster, signaller, inspector, late, later] }
only: virtual
covers: [DIS-1, DIS-2]
steps:
  - together: [delay: { between: [north, late], by: 2s }, cut: [north, later]]
  - together:
      - dial: { by: controller, to: drivers }
      - dial: { by: clerk, to: drivers }
      - dial: { by: stationmaster, to: drivers }
      - dial: { by: signaller, to: drivers }
      - dial: { by: inspector, to: drivers }
  - expectFlow: [north -> controller ACM, north -> controller ANM]
  - expect: { controller: connected, clerk: connected, stationmaster: connected, signaller: connected, inspector: connected }
  - { expectFlow: [late -> north ANM, north -> late REL cause=congestion], within: 5s }
  - expectNoRecord: [{ record: dispatcherJoined, dispatcher: late }, { record: dispatcherLeft }]
  - heal: [north, late]
  - expect: { late: idle }
  - dial: { by: late, to: drivers }
  - { expectNo: [&full north -> late REL cause=congestion], for: 240ms, since: action }
  - { expectFlow: [*full], within: 300ms, since: action }

  # One that gives up while it waits gets no place.
  - dial: { by: late, to: drivers }
  - wait: 50ms
  - together: [hangUp: late]
  - wait: 50ms
  - hangUp: clerk
  - expectNoRecord: [{ record: dispatcherJoined }]
  - dial: { by: clerk, to: drivers }
  - expect: { clerk: connected }
  - expectNo: [north -> clerk ACM]

  # Two wait for one place, and the first gets it.
  - dial: { by: late, to: drivers }
  - wait: 50ms
  - hangUp: clerk
  - dial: { by: clerk, to: drivers }
  - { expect: { late: connected, clerk: { state: idle, cause: congestion } }, for: 300ms }

  # One that waits when the call ends is refused at once.
  - dtmf: { by: stationmaster, digits: "#9" }
  - wait: 150ms
  - dial: { by: clerk, to: drivers }
  - { expectFlow: [north -> clerk REL cause=congestion], within: 200ms }
  - expectNoRecord: [{ record: dispatcherJoined }]
  - heal: [north, later]
  - { expect: { later: idle, drivers: none }, for: 1s }
