name: A group call is notified into a telephone call, and taking or asking for one releases that
topology: ../../topologies/control-room.yaml
covers: [NOT-3, NOT-4]
override:
  network: { notifyFromPriority: 4 }
  groupCalls: { drivers: { priority: 4 } }
steps:
  - dial: { by: visitor, to: driver3 }
  - expect: { driver3: { paged: call } }
  - answer: driver3
  - expectFlow: [west-1 -> visitor CC_CONNECT]

  # A call of the same level is only announced.
  - dial: { by: controller, to: drivers }
  - expectFlow: [south-1 -> driver3 NOTIFICATION_FACCH call=drivers]
  - expect: { driver3: { state: dedicated, notified: [drivers] } }
    for: 200ms
  - join: { by: driver3, call: drivers }
  - expect: { driver3: { state: listening, call: drivers }, visitor: idle }
  - expectFlow: [driver3 -> south-1 RELEASE, south -> west REL]

  # The alarm outranks a telephone call: driver3 asks for it, and driver1 is moved to it.
  - together: [dial: { by: driver3, to: visitor }, dial: { by: driver1, to: driver4 }]
  - expect: { visitor: { paged: call }, driver4: { paged: call } }
  - together: [answer: visitor, answer: driver4]
  - expectFlow: [south-1 -> driver3 CC_CONNECT]
  - expectFlow: [north-1 -> driver1 CC_CONNECT]
  - call: { by: driver3, group: 299 }
  - expect:
      driver3: { state: talking, call: alarm }
      driver1: { state: listening, call: alarm }
      visitor: idle
      driver4: { state: listening, call: drivers }
