# 42.068 7.9: a dispatcher has one active call. Dialling a call that it has takes that one, and a new number replaces one that is still ringing.
name: A dispatcher's dialling, holding and hanging up each fall on the right call
topology: ../../topologies/one-msc.yaml
override:
  x-both: &both { dispatchers: { mayOriginate: [controller, rover], mayTerminate: [controller] } }
  groupCalls: { drivers: *both, yard: *both }
  dispatchers: { rover: { number: +49 1835 1000900, cell: here } }
only: virtual
covers: [DIS-2, DIS-3]
steps:
  - together: [hold: controller, resume: controller, answer: controller, hangUp: controller, dtmf: { by: controller, digits: "1*" }, resume: { by: rover, call: yard }]
  - expect: { controller: { state: idle, cause: none }, rover: { state: idle, cause: noSuchCall } }
  - together: [dial: { by: controller, to: drivers }, dial: { by: controller, to: drivers }, resume: { by: controller, call: drivers }]
  - expect: { controller: { state: connected, call: drivers } }
  - { expectNo: [controller -> msc IAM], beyond: 1 }
  - together: [dial: { by: controller, to: drivers }, resume: { by: controller, call: drivers }]
  - expectNo: [controller -> msc IAM, controller -> msc CPG]
  - dial: { by: controller, to: friend }
  - expectFlow: [controller -> msc IAM priority=1 call=none]
  - expect: { friend: { paged: call }, controller: { state: connected, call: drivers } }
  # These digits are not meant for the group call.
  - dtmf: { by: controller, digits: "#9" }
  - dial: { by: controller, to: yard }
  - expectFlow: [controller -> msc IAM call=yard priority=none, controller -> msc REL cause=normalClearing]
  - { expect: { controller: { call: yard, held: [drivers], cause: none }, drivers: ongoing }, for: 1s }
  - dial: { by: controller, to: drivers }
  - expect: { controller: { call: drivers, held: [yard] } }
  - expectNo: [controller -> msc IAM]
  - together: [dial: { by: controller, to: friend }, hangUp: controller]
  - { expect: { controller: { state: connected, call: drivers, held: [yard] } }, for: 200ms }
  - hold: controller
  - expect: { controller: { state: held, call: drivers, held: [drivers, yard] } }
  - hangUp: controller
  - expect: { controller: { state: held, call: yard, held: [yard], waiting: [] } }

  # A mobile's calls share one link.
  - dial: { by: rover, to: drivers }
  - expect: { rover: { state: connected, call: drivers } }
  - dial: { by: rover, to: yard }
  - expect: { rover: { call: yard, held: [drivers] } }
  - expectNo: [rover -> home CHANNEL_REQUEST]
  - resume: { by: rover, call: drivers }
  - expect: { rover: { call: drivers, held: [yard] } }
  - together: [dtmf: { by: rover, digits: "12" }, dtmf: { by: rover, digits: "3" }, hold: rover]
  - { expectNo: [rover -> home STOP_DTMF], for: 70ms, since: action }
  - { expectNo: [rover -> home START_DTMF], beyond: 2, for: 270ms, since: action }
  - { expectFlow: [rover -> home START_DTMF digit=1, &up rover -> home STOP_DTMF, rover -> home START_DTMF digit=2, *up, rover -> home START_DTMF digit=3, *up], within: 370ms, since: action }
  - { expect: { rover: connected }, within: 0s, for: 150ms }
  - { expect: { rover: held }, within: 100ms }
  - together: [hangUp: rover, hangUp: rover]
  - expectFlow: [rover -> home RELEASE, rover -> home RELEASE, rover -> home DISCONNECT]
  - expect: { rover: { state: idle, cause: none } }
