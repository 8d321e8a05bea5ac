# proto/a-interface.proto: the MSC answers every UPLINK_REQUEST, and takes a BSS's word only on what is that BSS's.
name: An MSC is not misled by a BSS's repeated, misplaced or unentitled messages
topology: ../../topologies/one-msc.yaml
override:
  network: { bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
only: virtual
covers: [UP-1, PRI-5, PRI-10]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, anna: { uplink: free } }
  - inject: home -> msc UPLINK_REQUEST call=drivers instance=last turn=7 cell=here talkerPriority=emergency
  - expectFlow: [&unentitled msc -> home UPLINK_REJECT_COMMAND cause=requestedOptionNotAuthorized]
  - inject: home -> msc UPLINK_REQUEST call=drivers instance=last turn=7 cell=here talkerPriority=emergency identity.tmsi=7
  - expectFlow: [*unentitled]
  - inject: home -> msc EMERGENCY_RESET_INDICATION call=drivers instance=last cell=here identity.imsi=anna
  - expectRecord: [&discarded { record: dropped, element: msc, reason: discardedReset }]
  - inject: home -> msc EMERGENCY_RESET_INDICATION call=drivers instance=last cell=here identity.tmsi=7
  - expectRecord: [*discarded]

  # A cell that is up has had its answer.
  - inject: home -> msc VGCS_ASSIGNMENT_FAILURE call=drivers instance=last cell=here cause=congestion
  - inject: home -> msc CELL_AVAILABLE cell=here
  - expectNo: [msc -> any VGCS_ASSIGNMENT_REQUEST]

  # A confirmation that comes again, from another BSS or for another turn makes no second talker.
  - press: anna
  - expect: { anna: talking, dave: { talkerInfo: Anna } }
  - wait: 200ms
  - inject: home -> msc UPLINK_REQUEST_CONFIRM call=drivers instance=last turn=last cell=here identity.imsi=ben
  - expectNo: [&challenge msc -> msc-vlr PROCESS_ACCESS_REQ, &freed msc -> any UPLINK_RELEASE_COMMAND]
  - inject: away -> msc UPLINK_RELEASE_INDICATION call=drivers instance=last turn=last cell=yonder cause=callControl
  - expectNo: [*freed]
  - inject: home -> msc SETUP connection=last groupId=300
  - expectRecord: [{ record: dropped, element: msc, reason: unexpected }]
  - expectNo: [msc -> msc-vlr SEND_INFO_OUT]
  - inject: home -> msc CC_SETUP connection=last transaction=7 called=49301000
  - expectFlow: [msc -> home RELEASE transaction=7 cause=congestion]
