name: At Txx the call is established without a slow relay, which joins later
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { txx: 400ms } } }
covers: [CALL-7, CALL-9]
steps:
  - delay: { between: [north, west], by: 400ms }
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: listening, driver4: idle }
  - expect: { driver4: { state: listening, uplink: busy } }
  - expectFlow: [north-1 -> driver1 CONNECT, north -> west FORWARD_GROUP_CALL_SIGNALLING imsi=driver1]
