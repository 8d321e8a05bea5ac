# 42.068 4 g lets authentication follow the set-up of a group call. Other services wait for it (TS 24.008 4.5.1.1).
name: Delayed authentication applies to a group call's set-up, and to no other service
topology: ../../topologies/one-msc.yaml
override:
  network: { authentication: delayed }
  subscribers: { impostor: { cell: here, wrongKey: true } }
only: virtual
covers: [SEC-1]
steps:
  - sms: { by: visitor, to: friend, text: Hello }
  - expectFlow: [msc -> home AUTHENTICATION_REQUEST, msc -> home CIPHER_MODE_COMMAND, msc -> sms-gmsc MO_FORWARD_SM]
  - expect: { friend: { inbox: [Hello] }, visitor: idle }
  - expectNo: [msc -> any CM_SERVICE_ACCEPT]
  - dial: { by: impostor, to: friend }
  - expectFlow: [msc -> home CLEAR_COMMAND cause=authenticationFailure]
  - expectNo: [msc -> home CM_SERVICE_ACCEPT, msc -> hlr SEND_ROUTING_INFO, msc -> home CIPHER_MODE_COMMAND]

  # The caller ends its call before the VLR has given a vector.
  - delay: { between: [msc, msc-vlr], by: 200ms }
  - call: { by: foreman, group: 400 }
  - expectFlow: [msc -> away CM_SERVICE_ACCEPT, msc -> away CONNECT, msc -> msc-vlr PROCESS_ACCESS_REQ]
  - expect: { foreman: talking }
  - release: foreman
  - expectFlow: [msc -> away CLEAR_COMMAND connection]
  - { expectNo: [msc -> away AUTHENTICATION_REQUEST], for: 1s }
