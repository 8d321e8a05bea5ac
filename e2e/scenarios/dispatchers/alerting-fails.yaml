name: A dispatcher whose call has failed is not waited for
topology: ../../topologies/control-room.yaml
override:
  groupCalls: { alarm: { dispatchers: { called: [controller, inspector] } } }
covers: [DIS-1]
steps:
  - together: [kill: controller, kill: west]
  - wait: 2500ms
  - call: { by: driver1, group: 299 }
  - expect: { driver1: talking }
    within: 800ms
