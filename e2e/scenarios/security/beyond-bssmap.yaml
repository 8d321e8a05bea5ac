# TS 24.008 4.3, 4.5.1, figure 7. Each part goes with the scenario that it names.
name: An MSC takes no connection or turn for proven because a BSS gives its number
topology: ../../topologies/one-msc.yaml
override: { network: { authentication: delayed, timers: { linkLoss: 100s } } }
only: virtual
protobufOnly: BSSMAP gives a connection or a turn no number that a BSS could use again or make up, and has no handover that begins in the new cell.
covers: [SEC-1, UP-13]
steps:
  # The delay keeps the BSS's own answers behind the ones that are sent in its name.
  - delay: { between: [msc, home], by: 500ms }

  # unproven-connections: a number that is used again ends its former connection, and an unproven one is not handed over.
  - inject: home -> msc CM_SERVICE_REQUEST connection=10 cell=here service=groupCall identity.imsi=ben
  - inject: home -> msc CM_SERVICE_REQUEST connection=10 cell=here service=groupCall identity.imsi=ben
  - expectFlow: [msc -> home CM_SERVICE_ACCEPT connection=10, msc -> home CLEAR_COMMAND connection=10 cause=callControl, msc -> home CM_SERVICE_ACCEPT connection=10]
  - inject: away -> msc HANDOVER_REQUEST connection=10 cell=yonder area=msc
  - expectFlow: [msc -> away CLEAR_COMMAND connection=10]
  - inject: away -> msc HANDOVER_REQUEST connection=11 cell=yonder area=msc
  - expectFlow: [msc -> away CLEAR_COMMAND connection=11]
  - inject: away -> msc HANDOVER_REQUEST connection=12 cell=yonder area=home
  - expectFlow: [msc -> away CLEAR_COMMAND connection=12]
  - inject: away -> msc HANDOVER_PERFORMED connection=13 cell=yonder
  - inject: away -> msc CLEAR_REQUEST connection=13 cause=normalClearing
  - expectNo: [msc -> away CLEAR_COMMAND]
  - inject: away -> msc CLEAR_REQUEST connection=13 cause=leftArea
  - expectFlow: [msc -> away CLEAR_COMMAND connection=13]

  # who-has-come: the confirmation of another turn names no talker, and the true one still counts.
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, dave: { uplink: free } }
  - inject: home -> msc UPLINK_REQUEST call=drivers instance=last turn=20 cell=here
  - inject: home -> msc UPLINK_REQUEST_CONFIRM call=drivers instance=last turn=21 cell=here identity.imsi=ben
  - inject: home -> msc UPLINK_REQUEST_CONFIRM call=drivers instance=last turn=20 cell=here identity.tmsi=7
  - inject: home -> msc TERMINATION_REQUEST connection=20 call=drivers
  - inject: home -> msc IDENTITY_RESPONSE connection=20 imsi=anna
  - expectFlow: [msc -> home IDENTITY_REQUEST connection=20, msc -> home AUTHENTICATION_REQUEST connection=20]
  - expectRecord: [{ record: talker, imsi: anna, talkerPriority: normal }]
  - expectNo: [msc -> home TERMINATION_REJECT, msc -> home AUTHENTICATION_REQUEST connection=21, msc -> home ASSIGNMENT_REQUEST]
  - inject: home -> msc UPLINK_RELEASE_INDICATION call=drivers instance=last turn=20 cell=here cause=callControl
  - expect: { dave: { uplink: free } }
