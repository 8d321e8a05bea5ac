name: The HLR cancels only a former VLR, and of two updates that cross keeps the later
topology: ../../topologies/three-msc.yaml
covers: [NOT-2, NOT-10]
steps:
  - together: [loseRadio: guard, regainRadio: guard]
  - expectFlow:
      - north-vlr -> hlr UPDATE_LOCATION imsi=guard
      - hlr -> north-vlr UPDATE_LOCATION_ACK imsi=guard subscriber.groups.privileged subscriber.groups.emergency
      - north -> north-1 LOCATION_UPDATING_ACCEPT
  - expectNo: [hlr -> any CANCEL_LOCATION, hlr -> any ALERT_SERVICE_CENTRE]
    for: 100ms

  - move: { by: supervisor, to: n1 }
  - expectFlow: [hlr -> north-vlr UPDATE_LOCATION_ACK imsi=supervisor subscriber.groups.emergencyReset]
  - expectFlow: [hlr -> west-vlr CANCEL_LOCATION imsi=supervisor, west-vlr -> west CANCEL_LOCATION imsi=supervisor]
  - expect: { supervisor: { registered: true } }

  - delay: { between: [south-vlr, hlr], by: 700ms }
  - move: { by: driver2, to: s1 }
  - expectFlow: [south -> south-vlr UPDATE_LOCATION_AREA imsi=driver2]
  - move: { by: driver2, to: w1 }
  - expectFlow: [south-vlr -> south UPDATE_LOCATION_AREA_ACK imsi=driver2]
  - expect: { driver2: { registered: true } }
  - sms: { by: controller, to: driver2, text: Where are you }
  - expectFlow: [hlr -> sms-gmsc SEND_ROUTING_INFO_FOR_SM_RES imsi=driver2 msc=west sequence]
  - expect: { driver2: { inbox: [Where are you] } }
