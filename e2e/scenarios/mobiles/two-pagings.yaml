# 11.3.1.3 c, 11.3.9.2 e: in a call it is for the user to answer a paging, and no other action does that.
name: A listener answers a telephone call before a text, and neither by mistake
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [NOT-5, SMS-10]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, ben: listening }
  - sms: { by: friend, to: ben, text: One }
  - expect: { ben: { paged: sms } }
  - together: [hangUp: ben, move: { by: ben, to: next }]
  - { expect: { ben: { state: listening, paged: sms, inbox: [] } }, for: 300ms }
  - dial: { by: friend, to: ben }
  - expect: { ben: { paged: call } }
  - delay: { between: [msc, home], by: 100ms }
  - answer: ben
  - { expect: { ben: { state: idle, paged: call, call: none } }, within: 0s, for: 200ms }
  - expect: { ben: { state: dedicated, inbox: [One], paged: none } }
  - together: [heal: [msc, home], dial: { by: ben, to: visitor }]
  - { expect: { ben: { state: dedicated, cause: busy }, visitor: { paged: none } }, for: 200ms }
  - hangUp: friend
  - expect: { ben: listening, friend: { state: idle, cause: none } }

  # A hang-up with nothing to end does not fall on the next call.
  - hangUp: ben
  - dial: { by: friend, to: ben }
  - expect: { ben: { paged: call } }
  - answer: ben
  - { expect: { ben: dedicated, friend: dedicated }, for: 300ms }
  - hangUp: ben
  - expect: { ben: listening, friend: idle }

  # The answer to a text is spent once that has come, and the answer to a call that has rung off is not kept.
  - sms: { by: friend, to: ben, text: Two }
  - expect: { ben: { paged: sms } }
  - answer: ben
  - expect: { ben: { state: listening, inbox: [One, Two] } }
  - sms: { by: friend, to: ben, text: Three }
  - { expect: { ben: { state: listening, paged: sms } }, for: 1500ms }
  - leave: ben
  - { expect: { ben: { state: idle, paged: none, inbox: [One, Two, Three] } }, within: 300ms }
  - dial: { by: friend, to: ben }
  - expect: { ben: { paged: call } }
  - hangUp: friend
  - wait: 100ms
  - answer: ben
  - expectFlow: [ben -> home PAGING_RESPONSE]
  - { expect: { ben: { state: idle, paged: none, cause: none } }, for: 100ms }
  - dial: { by: friend, to: ben }
  - { expect: { ben: { state: idle, paged: call } }, for: 4s }
  - expectNo: [ben -> home CHANNEL_REQUEST]
  - loseRadio: ben
  - answer: ben
  - { expect: { ben: { state: idle, paged: none } }, within: 100ms }
  - hangUp: friend
