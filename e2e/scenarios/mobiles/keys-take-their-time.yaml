# Fig. 5c, docs/dispatchers.md: a key is down for 80 ms, a digit takes 140 ms, and other actions wait behind the digits.
name: A mobile dispatcher's digits follow each other evenly, and stop when their call ends
topology: ../../topologies/one-msc.yaml
override:
  dispatchers: { roving: { number: +49 171 5000, cell: here } }
  groupCalls:
    drivers: { dispatchers: { mayOriginate: [controller, roving], mayTerminate: [controller, roving] } }
    yard: { dispatchers: { mayOriginate: [controller, roving] } }
only: virtual
steps:
  - dial: { by: roving, to: drivers }
  - expect: { roving: connected }
  - together: [dtmf: { by: roving, digits: "23" }, dtmf: { by: roving, digits: "4" }, hold: roving, resume: roving, dtmf: { by: roving, digits: "5" }]
  - { expectFlow: [roving -> home START_DTMF digit=2 call=drivers], within: 5ms, since: action }
  - { expectNo: [&up roving -> home STOP_DTMF call=drivers], for: 75ms, since: action }
  - { expectFlow: [*up], within: 85ms, since: action }
  - { expectNo: [roving -> home START_DTMF digit=3], for: 135ms, since: action }
  - { expectFlow: [roving -> home START_DTMF digit=3], within: 145ms, since: action }
  - { expectNo: [*up], beyond: 1, for: 215ms, since: action }
  - { expectNo: [roving -> home START_DTMF digit=4], for: 275ms, since: action }
  - { expectFlow: [roving -> home START_DTMF digit=4], within: 285ms, since: action }
  - { expectNo: [roving -> home HOLD], for: 555ms, since: action }
  - { expectFlow: [roving -> home HOLD, roving -> home RETRIEVE, roving -> home START_DTMF digit=5], within: 565ms, since: action }
  - wait: 500ms

  # Digits that are keyed while it dials do not go to the call that is still active.
  - together: [dial: { by: roving, to: yard }, dtmf: { by: roving, digits: "#9" }]
  - expectNo: [roving -> home START_DTMF]
  - expect: { roving: { call: yard, held: [drivers] } }
  - resume: roving
  - together: [dtmf: { by: roving, digits: "#9777777" }, hangUp: roving, resume: roving]
  - { expect: { drivers: none, roving: { state: connected, call: yard, cause: none } }, within: 400ms }
  - { expectNo: [roving -> home START_DTMF], beyond: 3, for: 1500ms }
  - dial: { by: roving, to: drivers }
  - expect: { roving: { call: drivers } }
  - together:
      - dtmf: { by: roving, digits: "5" }
      - dial: { by: roving, to: drivers }
      - dtmf: { by: roving, digits: "#9" }
      - resume: { by: roving, call: yard }
      - dtmf: { by: roving, digits: "6" }
  - expectFlow: [roving -> home START_DTMF digit=6 call=yard]
  - expect: { drivers: none, roving: { state: connected, call: yard } }
