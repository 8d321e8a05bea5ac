name: A restarted HLR learns from the VLRs where everyone is, and until then a subscriber is absent
topology: ../../topologies/three-msc.yaml
covers: [CALL-12, SMS-4, NOT-5]
steps:
  - kill: hlr
  - cut: [north-vlr, hlr]
  - start: hlr
  - expectFlow: [south-vlr -> hlr HLR_RESTORE locations.imsi=driver3 last]
  - dial: { by: driver4, to: driver2 }
  - expectFlow: [hlr -> west SEND_ROUTING_INFO_RES cause=absentSubscriber]
  - expect: { driver4: { state: idle, cause: released } }
  - sms: { by: controller, to: driver2, text: Call the box }
  - expectFlow:
      - hlr -> sms-gmsc SEND_ROUTING_INFO_FOR_SM_RES cause=absentSubscriber
      - sms-gmsc -> smsc DELIVERY_REPORT cause=absentSubscriber

  # North's VLR still lists the guard, who has registered in the south since.
  - move: { by: guard, to: s1 }
  - expectFlow: [hlr -> south-vlr UPDATE_LOCATION_ACK imsi=guard subscriber]
  - heal: [north-vlr, hlr]
  - expectFlow:
      - north-vlr -> hlr HLR_RESTORE locations.imsi=guard
      - hlr -> north-vlr CANCEL_LOCATION imsi=guard
      - north-vlr -> north CANCEL_LOCATION imsi=guard
    within: 5s
  - expectFlow: [hlr -> sms-gmsc ALERT_SERVICE_CENTRE msisdn=4918351000002]
  - expect: { driver2: { inbox: [Call the box] } }
  - expectNo: [hlr -> any CANCEL_LOCATION imsi=driver2, hlr -> south-vlr CANCEL_LOCATION]
    for: 100ms
  - dial: { by: driver4, to: guard }
  - expectFlow: [hlr -> west SEND_ROUTING_INFO_RES imsi=guard msc=south cause=none]
  - expect: { guard: { paged: call } }
  - hangUp: driver4
