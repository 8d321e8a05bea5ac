name: "Figure 7a: immediate set-up needs no MM connection"
topology: ../../topologies/three-msc.yaml
covers: [CALL-15]
steps:
  - call: { by: driver3, group: 299, immediate: true }
  - expect: { driver3: { state: talking, call: alarm }, driver1: listening }
  - expectFlow: [driver3 -> south-1 IMMEDIATE_SETUP, south-1 -> south IMMEDIATE_SETUP, south-1 -> driver3 CONNECT]
  - expectNo: [driver3 -> any CM_SERVICE_REQUEST, driver3 -> any SETUP]
    for: 100ms
