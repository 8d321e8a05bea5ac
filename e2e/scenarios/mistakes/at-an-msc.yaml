# 11.4, TS 24.008 4.3.3.
name: An MSC asks who a stranger is, checks who has really come to talk, and passes over a BSS's word on what it has no part in
topology: ../../topologies/two-areas.yaml
override:
  network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  mscs: { msc: { bss: { spare: { cells: [siding] } } } }
  subscribers: { ben: { cell: here, groups: [200] } }
only: virtual
covers: [UP-1]
steps:
  - inject: home -> msc CM_SERVICE_REQUEST connection=5 cell=here identity.imsi=999
  - expectFlow: [msc -> home CLEAR_COMMAND connection=5 cause=unknownSubscriber]
  - { expectNo: [msc -> home IDENTITY_REQUEST], for: 0s }
  - inject: home -> msc CM_SERVICE_REQUEST connection=6 cell=here identity.tmsi=1
  - expectFlow: [msc -> home IDENTITY_REQUEST connection=6]
  - inject: home -> msc IDENTITY_RESPONSE connection=6 imsi=anna
  - expectFlow: [msc -> msc-vlr PROCESS_ACCESS_REQ imsi=anna, msc -> home AUTHENTICATION_REQUEST connection=6]
  # A number that is opened again belongs to the newcomer.
  - inject: home -> msc PAGING_RESPONSE connection=6 cell=here identity.tmsi=1
  - expectFlow: [msc -> home CLEAR_COMMAND connection=6 cause=callControl, msc -> home IDENTITY_REQUEST connection=6]
  - inject: away -> msc HANDOVER_REQUEST connection=6 cell=yonder area=msc
  - expectFlow: [msc -> away CLEAR_COMMAND connection=6]
  - inject: home -> msc CLEAR_REQUEST connection=6 cause=radioInterfaceFailure
  - expectFlow: [msc -> home CLEAR_COMMAND connection=6 cause=radioInterfaceFailure]
  - inject: away -> msc HANDOVER_REQUEST connection=7 cell=yonder area=nowhere
  - expectFlow: [msc -> away CLEAR_COMMAND connection=7]
  - together:
      - inject: home -> msc HANDOVER_PERFORMED connection=8 cell=next
      - inject: home -> msc SETUP connection=8 groupId=200
      - inject: home -> msc CLEAR_REQUEST connection=8
  - { expectNo: [msc -> home CLEAR_COMMAND connection=8], for: 50ms }
  - { expectNoRecord: [{ record: dropped, element: msc }], for: 0s }
  - together:
      - inject: home -> msc VGCS_TERMIN
      - inject: msc-gcr -> msc VGCS_TERMIN
      - inject: controller -> msc IAM use=relayLeg
  - expectRecord: [&unexpected { record: dropped, element: msc, reason: unexpected }, *unexpected, *unexpected]
  - inject: home -> msc UPLINK_REQUEST call=drivers instance=5 turn=5
  - expectFlow: [msc -> home UPLINK_REJECT_COMMAND turn=5 cause=noSuchCall]

  - call: { by: anna, group: 200 }
  - expect: { anna: talking, dave: { uplink: busy } }
  - together:
      - inject: spare -> msc VGCS_SETUP call=drivers instance=last
      - inject: home -> msc VGCS_SETUP call=drivers instance=5
      - inject: home -> msc VGCS_SETUP call=drivers instance=last
      - inject: home -> msc CLEAR_REQUEST
      - inject: spare -> msc CLEAR_REQUEST call=drivers cell=here
      - inject: home -> msc CLEAR_REQUEST call=drivers
      - inject: home -> msc CLEAR_REQUEST call=drivers cell=outside
      - inject: home -> msc VGCS_ASSIGNMENT_RESULT call=drivers instance=last cell=outside
      - inject: away -> msc UPLINK_RELEASE_INDICATION call=drivers instance=last turn=last cause=callControl
      - inject: away -> msc TERMINATION_REQUEST connection=last call=drivers
      - inject: away -> msc HANDOVER_REQUEST connection=last cell=yonder area=msc
      - inject: home -> msc EMERGENCY_RESET_INDICATION call=drivers instance=last identity.imsi=anna
      - inject: home -> msc EMERGENCY_RESET_INDICATION call=drivers instance=last identity.imsi=999
  - expectRecord: [&stale { record: dropped, element: msc, reason: noSuchCall }, *stale, *stale, *stale]
  - expectRecord: [&discarded { record: dropped, element: msc, reason: discardedReset }, *discarded]
  - expectRecord: [*unexpected]
  - { expect: { anna: talking, drivers: { cells: [here, next, yonder, border] } }, for: 200ms }
  - { expectNo: [msc -> any EMERGENCY_RESET_COMMAND, msc -> home CLEAR_COMMAND, msc -> away HANDOVER_ACKNOWLEDGE], for: 0s }

  # A talker's connection carries no second call.
  - inject: home -> msc SETUP connection=last groupId=300
  - expectRecord: [*unexpected]
  - inject: home -> msc CC_SETUP connection=last transaction=1 called=49301000
  - expectFlow: [msc -> home RELEASE transaction=1 cause=congestion]
  - together:
      - inject: home -> msc START_DTMF connection=last transaction=1 digit=1
      - inject: home -> msc STOP_DTMF connection=last transaction=1
      - inject: home -> msc ALERTING connection=last transaction=1
      - inject: home -> msc RP_ACK connection=last id=none
  - { expectNoRecord: [{ record: dropped, element: msc }], for: 50ms }

  # The request names one subscriber, and the confirmation another.
  - release: anna
  - expect: { dave: { uplink: free } }
  - inject: away -> msc UPLINK_REQUEST call=drivers instance=last turn=5 cell=yonder talkerPriority=privileged identity.imsi=dave
  - expectFlow: [msc -> away UPLINK_REQUEST_ACKNOWLEDGE turn=5]
  - inject: home -> msc UPLINK_REQUEST_CONFIRM call=drivers instance=last turn=5 cell=here identity.imsi=999
  - expectRecord: [{ record: talker, imsi: "999", cell: here, talkerPriority: none }]
  - inject: away -> msc UPLINK_REQUEST_CONFIRM call=drivers instance=last turn=5 cell=yonder identity.imsi=ben
  - expectFlow: [msc -> away UPLINK_RELEASE_COMMAND cause=requestedOptionNotAuthorized]
  - inject: away -> msc UPLINK_REQUEST call=drivers instance=last turn=6 cell=yonder
  - expectFlow: [msc -> away UPLINK_REQUEST_ACKNOWLEDGE turn=6]
  - inject: away -> msc UPLINK_REQUEST_CONFIRM call=drivers instance=last turn=6 cell=yonder identity.imsi=friend
  - expectFlow: [msc -> away UPLINK_RELEASE_COMMAND cause=notSubscribed]

  # A circuit is seized once.
  - inject: controller -> msc IAM circuit=5 called=4918351000005
  - expectFlow: [msc -> away PAGING imsi=friend]
  - inject: controller -> msc IAM circuit=5 called=4918351000004
  - expectRecord: [*unexpected]
  - inject: controller -> msc REL circuit=5
