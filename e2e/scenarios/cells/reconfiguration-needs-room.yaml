# 4.2.2.1: everyone stays on the old channel until the starting time. 42.068 4 h: a wider channel may take the room of a lower call only.
name: A reconfiguration takes effect at its starting time, if the cell has room for it
topology: ../../topologies/one-msc.yaml
override:
  network: { timers: { notification: 30s } }
  mscs: { msc: { bss: { home: { cells: [{ name: here, capacity: 1, rate: half }, next] } } } }
covers: [NOT-9, NOT-4]
steps:
  - call: { by: foreman, group: 300 }
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, foreman: talking, ben: { rate: half }, shunter: { rate: half } }
  - together: [reconfigure: { cell: here, call: yard, rate: full }, reconfigure: { cell: here, call: works }]
  - expectNo: [home -> here VGCS_RECONFIGURE, home -> msc CLEAR_REQUEST]
    for: 200ms

  - reconfigure: { cell: here, call: drivers, rate: full, after: 600ms }
  - expectFlow: [home -> msc CLEAR_REQUEST call=yard cause=preemption]
  - { expectNo: [&full home -> here NOTIFICATION_NCH call=drivers rate=full], for: 500ms, since: action }
  - expectFlow: [*full]
  - expect: { ben: { state: listening, rate: full, uplink: busy }, shunter: idle }

  # A second order replaces the first, and the half that it frees goes back to the other call.
  - reconfigure: { cell: here, call: drivers, after: 600ms }
  - reconfigure: { cell: here, call: drivers, rate: half, after: 100ms }
  - expect: { ben: { state: listening, rate: half }, shunter: { state: listening, call: yard } }
    for: 700ms
  - release: dave
  - expect: { ben: { uplink: free } }
  - press: ben
  - expect: { ben: talking, dave: { uplink: busy } }
