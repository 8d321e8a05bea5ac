name: Dispatchers in another call are alerted, and CONNECT does not wait for their answers
topology: ../../topologies/control-room.yaml
covers: [DIS-1]
steps:
  - together: [dial: { by: controller, to: drivers }, dial: { by: inspector, to: drivers }]
  - expect: { controller: connected, inspector: connected }
  - delay: { between: [north, controller], by: 100ms }
  - call: { by: driver1, group: 299 }
  - expectFlow: [controller -> north ACM, north -> north-1 CONNECT]
    within: 900ms
  - expect: { controller: { call: drivers, waiting: [alarm] }, inspector: { call: drivers, waiting: [alarm] } }
