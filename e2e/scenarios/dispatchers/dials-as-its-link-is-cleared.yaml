# TS 24.008 5.4: the network clears a link whose last call has ended. A call that crosses that clearing is placed again.
name: A mobile dispatcher that dials just as its last call ends gets its new call
topology: ../../topologies/one-msc.yaml
override:
  x-both: &both { dispatchers: { mayOriginate: [controller, rover], mayTerminate: [controller] } }
  groupCalls: { drivers: *both, yard: *both }
  dispatchers: { rover: { number: +49 1835 1000900, cell: here } }
only: virtual
covers: [DIS-2]
steps:
  - together: [dial: { by: rover, to: drivers }, dial: { by: controller, to: drivers }]
  - expect: { rover: connected, controller: connected }
  - delay: { between: [msc, home], by: 200ms }
  - dtmf: { by: controller, digits: "#9" }
  - expectFlow: [msc -> home RELEASE]
  - dial: { by: rover, to: yard }
  - expectFlow: [rover -> home CC_SETUP, home -> rover CHANNEL_RELEASE, rover -> home CM_SERVICE_REQUEST, rover -> home CC_SETUP]
  - { expect: { rover: { state: connected, call: yard, cause: none, held: [] } }, within: 5s }
  - dial: { by: rover, to: drivers }
  - loseRadio: rover
  - expect: { rover: { state: idle, cause: radioLost } }
  - regainRadio: rover
  - { expectNo: [rover -> home CC_SETUP], for: 3s }
