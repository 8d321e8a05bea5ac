name: While the HLR is away a VLR serves those whom it knows with their last vector, and a newcomer waits
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SEC-1, NOT-2, NOT-10]
steps:
  # The VLR has a vector in hand, and fetches the next.
  - delay: { between: [north-vlr, hlr], by: 500ms }
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
    within: 400ms
  - expectFlow: [north-vlr -> north PROCESS_ACCESS_ACK vector, hlr -> north-vlr SEND_AUTHENTICATION_INFO_ACK vector]
  - end: driver1
  - expect: { driver1: idle, drivers: none }
  - wait: 1s
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
    within: 400ms

  # That vector is spent, and the next is still on its way.
  - end: driver1
  - expect: { driver1: idle, drivers: none }
  - call: { by: driver1, group: 200 }
  - expectFlow: [hlr -> north-vlr SEND_AUTHENTICATION_INFO_ACK, north-vlr -> north PROCESS_ACCESS_ACK vector]
  - expect: { driver1: talking }
  - end: driver1
  - expect: { driver1: idle, drivers: none }
  - heal: [north-vlr, hlr]
  - wait: 1s

  - kill: hlr
  - wait: 3s
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - end: driver1
  - expect: { driver1: idle, drivers: none }
  - loseRadio: driver1
  - regainRadio: driver1
  - expectFlow: [north-vlr -> north UPDATE_LOCATION_AREA_ACK imsi=driver1 subscriber.groups.groupId=200]
  - expect: { driver1: { registered: true } }
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - end: driver1
  - expect: { driver1: idle, driver4: idle, drivers: none }

  - move: { by: driver4, to: n2 }
  - expect: { driver4: { registered: false } }
    for: 500ms
  - start: hlr
  - expectFlow: [north-vlr -> hlr UPDATE_LOCATION imsi=driver4, hlr -> north-vlr UPDATE_LOCATION_ACK imsi=driver4]
    within: 500ms
  - expectNo: [north-vlr -> hlr UPDATE_LOCATION imsi=driver1, north-vlr -> hlr UPDATE_LOCATION imsi=driver2]
  - expect: { driver4: { registered: true } }
