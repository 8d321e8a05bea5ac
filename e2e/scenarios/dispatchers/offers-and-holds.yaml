# proto/call-control.proto: a call that a mobile's link ends before any answer is offered again, and a held call carries nothing.
name: An MSC pages again for a call that was not taken, and stops speech and tones on a hold
topology: ../../topologies/control-room.yaml
only: virtual
covers: [DIS-6, NOT-5]
steps:
  - dial: { by: signaller, to: drivers }
  - expect: { signaller: connected, driver1: { uplink: free } }
  - together:
      - inject: &hash south-1 -> south START_DTMF connection=last transaction=last digit="#"
      - inject: &up south-1 -> south STOP_DTMF connection=last transaction=last
      - inject: &nine south-1 -> south START_DTMF connection=last transaction=last digit=9
      - inject: *up
      - inject: south-1 -> south HOLD connection=last transaction=last
      - inject: &retrieve south-1 -> south RETRIEVE connection=last transaction=last
  - { expect: { drivers: ongoing }, for: 600ms }
  - together: [inject: *hash, inject: *up, inject: *nine, inject: *up, inject: *retrieve]
  - expect: { drivers: none }

  - dial: { by: controller, to: visitor }
  - expect: { visitor: { paged: call } }
  - answer: visitor
  - expect: { controller: connected }
  - inject: west-1 -> west HOLD connection=last transaction=last
  - wait: 50ms
  - together: [speak: { by: controller, for: 400ms }, speak: { by: visitor, for: 400ms }]
  - { expect: { visitor: { hears: [] }, controller: { hears: [] } }, within: 0s, for: 500ms }
  - inject: west-1 -> west RETRIEVE connection=last transaction=last
  - wait: 50ms
  - together: [speak: { by: controller, for: 400ms }, speak: { by: visitor, for: 400ms }]
  - expect: { visitor: { hears: [controller] }, controller: { hears: [visitor] } }
  - hangUp: controller
  - expect: { visitor: idle }

  # The delay lets a release in the mobile's name overtake its ALERTING.
  - delay: { between: [north, north-1], by: 100ms }
  - dial: { by: controller, to: stationmaster }
  - expectFlow: [&offer north -> north-1 CC_SETUP]
  - inject: north-1 -> north RELEASE connection=last transaction=last cause=callControl
  - expectFlow: [&page north -> north-1 PAGING reason=call, *offer]
  - expectNo: [&lost north -> controller REL]
  - hangUp: controller
  - expect: { stationmaster: idle }
  - wait: 1s
  - dial: { by: controller, to: stationmaster }
  - expectFlow: [*offer]
  - inject: north-1 -> north CLEAR_REQUEST connection=last cause=callControl
  - expectFlow: [*page, *offer]
  - expectNo: [*lost]
  - inject: north-1 -> north CLEAR_REQUEST connection=last cause=callControl
  - expectFlow: [north -> controller REL cause=normalClearing]
  - expectNo: [*page]
