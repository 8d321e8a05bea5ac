# 42.068 4 g, figure 7: the talker is who confirms the turn, and the MSC asks for the IMSI if it does not know the TMSI.
name: A talker is checked when it names itself, whoever its request named
topology: ../../topologies/one-msc.yaml
override: { subscribers: { plain: { cell: next, groups: [200] } } }
only: virtual
covers: [SEC-1, PRI-5, UP-13]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, dave: { uplink: free } }

  # The delay keeps the BSS's own answers behind the ones that are sent in its name.
  - delay: { between: [msc, home], by: 300ms }
  - inject: home -> msc UPLINK_REQUEST call=drivers instance=last turn=7 cell=here
  - inject: home -> msc UPLINK_REQUEST_CONFIRM call=drivers instance=last turn=7 cell=here identity.imsi=visitor
  - expectFlow: [msc -> home UPLINK_RELEASE_COMMAND cause=notSubscribed]
  - expectNo: [&challenge msc -> msc-vlr PROCESS_ACCESS_REQ]
  - wait: 1s
  - inject: home -> msc UPLINK_REQUEST call=drivers instance=last turn=8 cell=here talkerPriority=privileged identity.imsi=ben
  - inject: home -> msc UPLINK_REQUEST_CONFIRM call=drivers instance=last turn=8 cell=here identity.imsi=plain
  - expectFlow: [msc -> home UPLINK_RELEASE_COMMAND cause=requestedOptionNotAuthorized]
  - expectNo: [*challenge]
  - wait: 1s
  - inject: home -> msc UPLINK_REQUEST call=drivers instance=last turn=9 cell=here
  - inject: home -> msc UPLINK_REQUEST_CONFIRM call=drivers instance=last turn=9 cell=here identity.imsi=001019999999999
  - expectFlow: [msc -> home UPLINK_RELEASE_COMMAND cause=unknownSubscriber]
  - expectNo: [msc -> home IDENTITY_REQUEST]
  - wait: 1s

  - inject: home -> msc UPLINK_REQUEST call=drivers instance=last turn=10 cell=here
  - inject: away -> msc UPLINK_REQUEST_CONFIRM call=drivers instance=last turn=11 cell=yonder identity.imsi=001019999999999
  - expectRecord: [{ record: talker, cell: yonder, imsi: "001019999999999" }]
  - inject: home -> msc UPLINK_REQUEST_CONFIRM call=drivers instance=last turn=10 cell=here identity.tmsi=7
  - expectFlow: [msc -> home IDENTITY_REQUEST connection=10]
  - wait: 320ms
  - inject: home -> msc TERMINATION_REQUEST connection=10 call=drivers
  - inject: home -> msc IDENTITY_RESPONSE connection=10 imsi=anna
  - expectFlow: [msc -> home AUTHENTICATION_REQUEST connection=10]
  - expectRecord: [{ record: talker, imsi: anna, talkerPriority: normal }]
  - expectNo: [msc -> home TERMINATION_REJECT, msc -> home ASSIGNMENT_REQUEST]
  - inject: home -> msc UPLINK_RELEASE_INDICATION call=drivers instance=last turn=10 cell=here cause=callControl
  - expect: { dave: { uplink: free } }
