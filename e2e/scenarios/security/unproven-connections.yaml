# TS 24.008 4.3, 4.5.1: a connection serves nothing before its mobile is known and has answered the challenge.
name: An MSC serves nothing on a connection that is not proven, but a set-up where authentication is delayed
topology: ../../topologies/one-msc.yaml
override:
  network: { authentication: delayed, timers: { linkLoss: 100s } }
  groupCalls: { works: { dispatchers: { called: [controller] } } }
only: virtual
covers: [SEC-1, CALL-9, CALL-15]
steps:
  # The delay keeps the BSS's own answers behind the ones that are sent in its name.
  - delay: { between: [msc, home], by: 500ms }
  - inject: home -> msc CM_SERVICE_REQUEST connection=7 cell=here service=telephony identity.tmsi=7
  - inject: home -> msc IDENTITY_RESPONSE connection=7 imsi=001019999999999
  - expectFlow: [msc -> home IDENTITY_REQUEST, msc -> home CLEAR_COMMAND connection=7 cause=unknownSubscriber]

  - inject: home -> msc CM_SERVICE_REQUEST connection=8 cell=here service=groupCall identity.imsi=visitor
  - inject: home -> msc CC_SETUP connection=8 transaction=1 called=49301000
  - inject: home -> msc RP_DATA connection=8 shortMessage.id=1
  - expectFlow: [msc -> home CM_SERVICE_ACCEPT connection=8]
  - expectNo: [msc -> controller IAM, msc -> sms-gmsc MO_FORWARD_SM]
  - expectNoRecord: [&unexpected { record: dropped, element: msc, reason: unexpected }]

  - inject: home -> msc CM_SERVICE_REQUEST connection=9 cell=here service=groupCall identity.imsi=shunter
  - inject: home -> msc TERMINATION_REQUEST connection=9 call=drivers
  - expectFlow: [msc -> home TERMINATION_REJECT connection=9 cause=notOriginator, msc -> home CLEAR_COMMAND connection=9 cause=callControl]

  # The GCR is asked about the cell that the caller is in now, and once.
  - inject: home -> msc CM_SERVICE_REQUEST connection=14 cell=here service=groupCall identity.imsi=anna
  - inject: home -> msc HANDOVER_PERFORMED connection=14 cell=next
  - together: [inject: home -> msc SETUP connection=14 groupId=300, inject: home -> msc SETUP connection=14 groupId=300]
  - expectFlow: [msc -> msc-gcr VGCS_ATR_REQ cell=next]
  - { expectNo: [msc -> msc-vlr SEND_INFO_OUT], beyond: 1 }
  - expectNoRecord: [*unexpected]

  # Information for dispatchers counts in an immediate set-up only as 12 digits, with a TMSI.
  - inject: away -> msc IMMEDIATE_SETUP connection=15 cell=yonder groupId=400 identity.imsi=foreman info=123456789012
  - expectFlow: [msc -> controller IAM call=works info=none]
  - inject: away -> msc CLEAR_REQUEST connection=15 cause=radioInterfaceFailure
  - inject: home -> msc CLEAR_REQUEST connection=14 cause=radioInterfaceFailure
  - wait: 20s
