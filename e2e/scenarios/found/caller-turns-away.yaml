name: A caller in a relay area who dials during set-up does not end the call
topology: ../../topologies/three-msc.yaml
covers: [CALL-13]
steps:
  - delay: { between: [south, south-2], by: 200ms }
  - call: { by: guard, group: 299 }
  - expectFlow: [north-1 -> north ASSIGNMENT_COMPLETE]
  - dial: { by: guard, to: visitor }
  - expect: { alarm: ongoing, driver3: { call: alarm, uplink: free }, visitor: { paged: call } }
    for: 500ms
