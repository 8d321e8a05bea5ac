# 11.4, 11.5: a register refuses what it has no record of, and passes over what is not its business.
name: A register answers a peer's question about a stranger, and drops what that peer should never send
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [CALL-5]
steps:
  - inject: msc -> msc-gcr GCR_SMS_INTERROGATION request=7 call=9999
  - expectFlow: [msc-gcr -> msc GCR_SMS_INTERROGATION_RES request=7 cause=noSuchCall ongoing=false dispatchers=none]
  - inject: msc -> msc-gcr VGCS_ATR_REQ request=7 groupId=200
  - expectFlow: [msc-gcr -> msc VGCS_ATR_RES request=7 cause=noSuchCall attributes=none]
  - inject: msc -> msc-gcr COMPLETE_CALL
  - expectRecord: [{ record: dropped, element: msc-gcr, reason: unexpected }]

  - inject: msc -> msc-vlr SEND_INFO_OUT request=7 imsi=999 groupId=200
  - expectFlow: [msc-vlr -> msc SEND_INFO_OUT_REFUSE request=7 cause=unknownSubscriber]
  - inject: msc -> msc-vlr PROCESS_ACCESS_REQ request=7 imsi=999
  - expectFlow: [hlr -> msc-vlr SEND_AUTHENTICATION_INFO_ACK vector=none, msc-vlr -> msc PROCESS_ACCESS_ACK request=7 vector=none]
  - { expectNo: [msc-vlr -> hlr SEND_AUTHENTICATION_INFO], beyond: 1, for: 50ms }
  - inject: msc -> msc-vlr UPDATE_LOCATION_AREA imsi=999 sequence=5
  - expectFlow: [msc-vlr -> msc UPDATE_LOCATION_AREA_ACK imsi=999 sequence=5 cause=unknownSubscriber subscriber=none]
  - inject: hlr -> msc-vlr CANCEL_LOCATION imsi=999 sequence=5
  - expectFlow: [msc-vlr -> msc CANCEL_LOCATION imsi=999]
  - inject: hlr -> msc-vlr UPDATE_LOCATION_ACK imsi=998 sequence=5 subscriber.imsi=998
  - expectFlow: [msc-vlr -> msc UPDATE_LOCATION_AREA_ACK imsi=998 subscriber.tmsi]
  - inject: msc -> msc-vlr VLR_RESTORE subscribers.imsi=997
  - expectFlow: [msc-vlr -> hlr HLR_RESTORE locations.imsi=997 last]
  - { expectNo: [hlr -> msc-vlr CANCEL_LOCATION], for: 50ms }
  - inject: msc -> msc-vlr VGCS_TERMIN
  - expectRecord: [&vlr { record: dropped, element: msc-vlr, reason: unexpected }]
  - inject: hlr -> msc-vlr VGCS_TERMIN
  - expectRecord: [*vlr]

  - inject: sms-gmsc -> hlr SEND_ROUTING_INFO_FOR_SM request=7 msisdn=4999
  - expectFlow: [hlr -> sms-gmsc SEND_ROUTING_INFO_FOR_SM_RES request=7 cause=unknownSubscriber imsi=none msc=none]
  - inject: msc -> hlr SEND_ROUTING_INFO request=7 msisdn=4999
  - expectFlow: [hlr -> msc SEND_ROUTING_INFO_RES request=7 cause=unknownSubscriber]
  - together:
      - inject: sms-gmsc -> hlr REPORT_SM_DELIVERY_STATUS msisdn=4999
      - inject: msc -> hlr READY_FOR_SM imsi=999
  - { expectNo: [hlr -> any ALERT_SERVICE_CENTRE], for: 50ms }
  - { expectNoRecord: [&hlr { record: dropped, element: hlr }], for: 0s }
  - together:
      - inject: msc -> hlr SEND_ROUTING_INFO_FOR_SM msisdn=4999
      - inject: msc -> hlr REPORT_SM_DELIVERY_STATUS msisdn=4999
      - inject: msc -> hlr UPDATE_LOCATION imsi=anna
      - inject: sms-gmsc -> hlr VGCS_TERMIN
      - inject: msc-vlr -> hlr VGCS_TERMIN
  - expectRecord: [*hlr, *hlr, *hlr, *hlr, *hlr]
