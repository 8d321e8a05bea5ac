# 4.2.2.1, docs/service.md: a mobile waits Txx and two notification periods for the call that its user has chosen.
name: A mobile whose chosen call gets no channel turns to the others after Txx and two notifications
topology: ../../topologies/one-msc.yaml
override:
  network: { timers: { notification: 1s, txx: 2s } }
  mscs: { msc: { bss: { home: { cells: [{ name: here, capacity: 1 }, next] } } } }
  groupCalls: { yard: { channels: onDemand } }
only: virtual
covers: [NOT-7]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { anna: { call: drivers } }
  - together: [deactivate: { by: shunter, group: 300 }, call: { by: foreman, group: 300 }]
  - expect: { anna: { call: drivers, notified: [yard] } }
  - expectNo: [any -> home NOTIFICATION_RESPONSE]
  - join: { by: anna, call: yard }
  - { expectFlow: [anna -> home NOTIFICATION_RESPONSE call=yard channel=dedicated], within: 100ms }
  - wait: 1s
  # Choosing it again starts the wait anew, and a press waits with it.
  - together: [join: { by: anna, call: yard }, press: anna]
  - { expect: { anna: { state: requesting, call: none } }, within: 0s, for: 500ms }
  - release: anna
  - { expect: { anna: idle }, within: 0s, for: 3400ms }
  - { expect: { anna: { state: listening, call: drivers, cause: none } }, within: 200ms }
  - speak: { by: anna, for: 20ms }
  - { expectNo: [any -> home NOTIFICATION_RESPONSE], for: 2s }
