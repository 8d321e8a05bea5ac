name: A short Txx ends the wait for a dispatcher, and the call is established
topology: ../../topologies/control-room.yaml
override: { network: { timers: { txx: 400ms } } }
covers: [DIS-1, CALL-7]
steps:
  - loseRadio: inspector
  - call: { by: driver1, group: 299 }
  - expectNo: [north -> north-1 CONNECT]
    for: 200ms
  - expect: { driver1: talking }
    within: 600ms
