name: A dispatcher that sets a call up is answered when the called one is alerted, and does not wait for itself
topology: ../../topologies/control-room.yaml
override:
  groupCalls: { alarm: { dispatchers: { called: [clerk, controller], mayOriginate: [clerk] } } }
covers: [DIS-1, DIS-2]
steps:
  - delay: { between: [north, controller], by: 150ms }
  - dial: { by: clerk, to: alarm }
  - expectFlow: [controller -> north ACM, north -> clerk ANM]
    within: 900ms
