# proto/registers.proto: an answer that lacks what was asked for is a refusal.
name: An MSC takes a register's incomplete answer as a failure, and ignores what is out of date
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [CALL-5, SEC-3]
steps:
  - inject: msc-vlr -> msc PAGING imsi=anna
  - expectRecord: [&unexpected { record: dropped, element: msc, reason: unexpected }]
  - inject: msc-gcr -> msc PAGING imsi=anna
  - expectRecord: [*unexpected]
  - inject: hlr -> msc PAGING imsi=anna
  - expectRecord: [*unexpected]
  - inject: sms-gmsc -> msc PAGING imsi=anna
  - expectRecord: [*unexpected]
  - inject: msc-vlr -> msc CANCEL_LOCATION imsi=001019999999999 sequence=7
  - inject: msc-vlr -> msc CANCEL_LOCATION imsi=foreman sequence=7
  - inject: msc-vlr -> msc UPDATE_LOCATION_AREA_ACK imsi=foreman sequence=7
  - inject: msc-vlr -> msc ALLOCATE_GROUP_CALL_NUMBER_ACK request=7777 call=drivers
  - expectNo: [msc -> msc-vlr RELEASE_GROUP_CALL_NUMBER]
  - inject: msc-gcr -> msc VGCS_ATR_RES request=7777 attributes.groupId=200
  - expectNo: [msc -> msc-gcr VGCS_TERMIN]

  # Each answer that is sent in a register's name overtakes its own.
  - together: [delay: { between: [msc, msc-vlr], by: 100ms }, delay: { between: [msc, msc-gcr], by: 100ms }, delay: { between: [msc, hlr], by: 100ms }]
  - call: { by: foreman, group: 400 }
  - expectFlow: [msc -> msc-vlr SEND_INFO_OUT]
  - inject: msc-vlr -> msc PROCESS_ACCESS_ACK request=last
  - expectFlow: [&failed msc -> away TERMINATION cause=networkFailure]
  - expect: { foreman: idle }
  - wait: 500ms
  - call: { by: foreman, group: 400 }
  - expectFlow: [msc -> msc-gcr VGCS_ATR_REQ]
  - inject: msc-gcr -> msc VGCS_ATR_RES request=last call=works
  - expectFlow: [*failed]
  - expectFlow: [msc -> msc-gcr VGCS_TERMIN]
  - expect: { foreman: idle }
  - wait: 500ms

  # The MSC asks again only if one of its own calls has ended meanwhile.
  - call: { by: foreman, group: 400 }
  - expectFlow: [msc -> msc-gcr VGCS_ATR_REQ]
  - inject: msc-gcr -> msc VGCS_ATR_RES request=last call=works cause=userBusy
  - expectFlow: [msc -> away TERMINATION cause=userBusy]
  - expectNo: [msc -> msc-gcr VGCS_ATR_REQ]

  - dial: { by: controller, to: friend }
  - expectFlow: [msc -> hlr SEND_ROUTING_INFO]
  - inject: hlr -> msc SEND_ROUTING_INFO_RES request=last imsi=friend
  - expectFlow: [msc -> controller REL cause=networkFailure]
  - wait: 500ms
  - dial: { by: controller, to: friend }
  - expectFlow: [msc -> hlr SEND_ROUTING_INFO]
  - inject: hlr -> msc SEND_ROUTING_INFO_RES request=last msc=msc
  - expectFlow: [msc -> controller REL cause=networkFailure]

  # An update ends with the link of its BSS, and with no other.
  - delay: { between: [msc, msc-vlr], by: 900ms }
  - inject: home -> msc LOCATION_UPDATING_REQUEST connection=70 cell=here imsi=001019999999998 sequence=20
  - inject: away -> msc LOCATION_UPDATING_REQUEST connection=71 cell=yonder imsi=001019999999997 sequence=20
  - wait: 50ms
  - kill: home
  - start: home
  - expectFlow: [msc -> away LOCATION_UPDATING_REJECT connection=71 cause=unknownSubscriber]
  - expectNo: [msc -> home LOCATION_UPDATING_REJECT connection=70]
