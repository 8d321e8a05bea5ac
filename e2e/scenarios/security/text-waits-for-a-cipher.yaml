# 11.3.9.2 a, c: a text goes only on a ciphered channel, and a recipient whose channel has gone is paged at once.
name: A text is not given to a new talker on a clear channel, and follows a recipient whose link ends
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [SMS-9, SMS-7]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, dave: { uplink: free } }
  - delay: { between: [msc, msc-vlr], by: 200ms }
  - press: dave
  - expectFlow: [msc -> msc-vlr PROCESS_ACCESS_REQ]
  - sms: { by: controller, to: dave, text: One }
  - expectFlow: [msc -> away PAGING reason=sms, away -> msc AUTHENTICATION_RESPONSE]
  - expectNo: [&data msc -> away RP_DATA]
  - release: dave
  - expect: { dave: { state: listening, paged: sms } }
  - answer: dave
  - { expect: { dave: { inbox: [One] } }, within: 10s }
  - heal: [msc, msc-vlr]

  - dial: { by: visitor, to: friend }
  - expect: { friend: { paged: call } }
  - answer: friend
  - expectFlow: [msc -> home CC_CONNECT]
  - delay: { between: [msc, away], by: 100ms }
  - sms: { by: controller, to: friend, text: Two }
  - expectFlow: [*data]
  - inject: away -> msc CLEAR_REQUEST connection=last cause=radioInterfaceFailure
  - { expectFlow: [msc -> away PAGING reason=sms], within: 150ms }
  - expect: { friend: { inbox: [Two] } }
