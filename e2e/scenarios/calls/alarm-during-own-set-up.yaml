name: A user who calls the alarm while its own set-up of another call is under way gets the alarm
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-4, CALL-8]
steps:
  - delay: { between: [north, north-gcr], by: 300ms }
  - call: { by: driver1, group: 200 }
  - wait: 100ms
  - call: { by: driver1, group: 299 }
  - expect: { driver1: { state: talking, call: alarm }, driver3: { state: listening, call: alarm } }
    for: 2s
