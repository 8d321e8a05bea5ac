# proto/isup.proto, proto/call-control.proto: a line is who its link says, and a message that does not fit changes nothing.
name: An MSC is not misled by a dispatcher's repeated, misplaced or unentitled messages
topology: ../../topologies/control-room.yaml
override: { dispatchers: { stranger: { number: +49 30 1009 } } }
only: virtual
covers: [DIS-2, DIS-6]
steps:
  - inject: stranger -> north IAM circuit=7 called=4918355010001200 calling=49301000
  - expectFlow: [north -> stranger REL circuit=7 cause=requestedOptionNotAuthorized]
  - inject: stranger -> north IAM circuit=8 use=callerLink call=drivers
  - expectRecord: [&unexpected { record: dropped, element: north, reason: unexpected }]
  - inject: stranger -> north IAM circuit=8 use=relayLeg call=drivers
  - expectRecord: [*unexpected]
  - inject: stranger -> north ABORT call=drivers
  - expectRecord: [*unexpected]
  - inject: stranger -> north IAM circuit=9 called=49555 imsi=driver1 priority=7
  - expectFlow: [north -> hlr SEND_ROUTING_INFO, north -> stranger REL circuit=9 cause=unknownSubscriber]
  - expectNo: [north -> any PAGING]

  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, driver1: { uplink: free } }
  - inject: controller -> north IAM circuit=last called=4918355010001200
  - expectRecord: [*unexpected]
  - inject: controller -> north ANM circuit=last
  - expectNoRecord: [{ record: dispatcherJoined }]
  - inject: controller -> north CPG circuit=last held=false
  - inject: controller -> north CPG circuit=last emergency
  - press: driver1
  - { expect: { driver1: { state: talking, muted: false } }, for: 200ms }
  - inject: controller -> north CPG circuit=last held=true
  - inject: controller -> north CPG circuit=last held=true
  - expect: { driver1: { muted: true } }
  - dtmf: { by: controller, digits: "#9" }
  - { expect: { drivers: ongoing }, for: 600ms }
  - hangUp: controller

  - dial: { by: stationmaster, to: drivers }
  - expect: { stationmaster: connected, driver1: { muted: false } }
  - inject: north-1 -> north CC_SETUP connection=last transaction=last called=49301000
  - expectFlow: [north -> north-1 RELEASE cause=congestion]
  - expectNo: [north -> controller IAM]
