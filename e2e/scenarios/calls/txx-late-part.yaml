name: A relay reports before the anchor's Txx without its slow BSS, which joins later
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { txx: 900ms } } }
covers: [CALL-7]
steps:
  - delay: { between: [south, south-2], by: 1s }
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: listening, driver5: idle }
  - expectFlow: [south -> north SEND_GROUP_CALL_END_SIGNAL, north-1 -> driver1 CONNECT, south-2 -> south VGCS_ASSIGNMENT_RESULT]
  - expect: { driver5: { state: listening, uplink: busy } }
  - heal: [south, south-2]
