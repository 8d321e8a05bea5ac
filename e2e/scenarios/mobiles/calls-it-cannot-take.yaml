# TS 24.008 5.2.2, 42.068 7.9: a subscriber has no call waiting, and a talker's link carries no telephone call.
name: A terminal refuses a call that it cannot take, and tells each MSC's circuits apart
topology: ../../topologies/two-areas.yaml
only: virtual
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking }
  - inject: home -> anna CC_SETUP connection=last transaction=1 channel=dedicated
  - expectFlow: [anna -> home RELEASE transaction=1 cause=callControl]
  - expect: { anna: talking }
  - dial: { by: friend, to: guard }
  - expect: { guard: { paged: call } }
  - answer: guard
  - expectFlow: [away -> friend CC_CONNECT]
  - inject: away -> guard CC_SETUP connection=last transaction=last channel=dedicated
  - expectRecord: [{ record: dropped, element: mobiles, reason: unexpected }]
  - inject: away -> guard CC_SETUP connection=last transaction=2 channel=dedicated
  - expectFlow: [guard -> away RELEASE transaction=2 cause=userBusy]
  - inject: away -> guard RELEASE connection=last transaction=3 channel=dedicated
  - { expect: { guard: { state: dedicated, cause: none }, friend: dedicated }, for: 100ms }
  - hangUp: guard
  - expect: { friend: idle }

  # A call that is cleared before its answer has failed, even with the ordinary cause.
  - dial: { by: friend, to: foreman }
  - expect: { foreman: { paged: call } }
  - inject: away -> friend RELEASE connection=last transaction=last cause=normalClearing channel=dedicated
  - expect: { friend: { state: idle, cause: released } }

  - inject: msc -> controller IAM circuit=5 calling=4912
  - expect: { controller: connected }
  - inject: neighbour -> controller REL circuit=5
  - { expect: { controller: connected }, within: 0s, for: 50ms }
  # It is the other party that has lost its radio.
  - inject: msc -> controller REL circuit=5 cause=radioInterfaceFailure
  - expect: { controller: { state: idle, cause: released } }
