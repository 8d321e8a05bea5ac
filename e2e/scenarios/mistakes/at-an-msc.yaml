# 11.4, TS 24.008 4.3.3.
name: An MSC asks who a stranger is, checks who has really come to talk, and passes over what a BSS has no right to say
topology: ../../topologies/two-areas.yaml
override:
  network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  subscribers: { ben: { cell: here, groups: [200] } }
only: virtual
covers: [UP-1]
steps:
  - inject: home -> msc CM_SERVICE_REQUEST connection=5 cell=here identity.imsi=001019999999999
  - expectFlow: [msc -> home CLEAR_COMMAND connection=5 cause=unknownSubscriber]
  - { expectNo: [msc -> home IDENTITY_REQUEST], for: 0s }
  - inject: home -> msc CM_SERVICE_REQUEST connection=6 cell=here identity.tmsi=1
  - expectFlow: [msc -> home IDENTITY_REQUEST connection=6]
  - inject: home -> msc IDENTITY_RESPONSE connection=6 imsi=anna
  - expectFlow: [msc -> msc-vlr PROCESS_ACCESS_REQ imsi=anna, msc -> home AUTHENTICATION_REQUEST connection=6]
  - inject: home -> msc CLEAR_REQUEST connection=6 cause=radioInterfaceFailure
  - expectFlow: [msc -> home CLEAR_COMMAND connection=6 cause=radioInterfaceFailure]
  - together:
      - inject: msc-gcr -> msc VGCS_TERMIN
      - inject: controller -> msc IAM use=relayLeg
  - expectRecord: [&unexpected { record: dropped, element: msc, reason: unexpected }, *unexpected]

  - call: { by: anna, group: 200 }
  - expect: { anna: talking, dave: { uplink: busy } }
  - together:
      - inject: away -> msc UPLINK_RELEASE_INDICATION call=drivers instance=last turn=last cause=callControl
      - inject: home -> msc EMERGENCY_RESET_INDICATION call=drivers instance=last cell=here identity.imsi=anna
      - inject: home -> msc EMERGENCY_RESET_INDICATION call=drivers instance=last cell=here identity.imsi=001019999999999
  - expectRecord: [&discarded { record: dropped, element: msc, reason: discardedReset }, *discarded]
  - { expect: { anna: talking, drivers: { cells: [here, next, yonder, border] } }, for: 200ms }
  - { expectNo: [msc -> any EMERGENCY_RESET_COMMAND, msc -> home CLEAR_COMMAND], for: 0s }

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
  - inject: home -> msc UPLINK_REQUEST_CONFIRM call=drivers instance=last turn=5 cell=here identity.imsi=001019999999999
  - expectRecord: [{ record: talker, imsi: "001019999999999", cell: here, talkerPriority: none }]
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
