name: A called dispatcher that dials the call itself ends the wait, and is connected once
topology: ../../topologies/control-room.yaml
override:
  groupCalls: { alarm: { dispatchers: { called: [controller], mayOriginate: [controller] } } }
covers: [DIS-1, DIS-2]
steps:
  - delay: { between: [north, controller], by: 200ms }
  - together: [call: { by: driver1, group: 299 }, dial: { by: controller, to: alarm }]
  - expect: { driver1: talking, controller: { state: connected, call: alarm } }
    within: 900ms
