name: A listener and a talker are paged in their call, take the telephone call, and come back
topology: ../../topologies/control-room.yaml
covers: [NOT-5]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { driver3: { state: listening, uplink: free } }
  - dial: { by: visitor, to: driver3 }
  - expect: { driver3: { state: listening, paged: call } }
    for: 200ms
  - expectFlow: [south-1 -> any NOTIFICATION_FACCH paging]
  - answer: driver3
  - expectFlow: [west-1 -> visitor CC_CONNECT]
  - expect: { driver3: { state: dedicated, call: none } }
    for: 300ms
  - hangUp: visitor
  - expect: { driver3: { state: listening, call: drivers, uplink: free }, visitor: idle }

  - press: driver3
  - dial: { by: visitor, to: driver3 }
  - expect: { driver3: { state: talking, paged: call } }
  - answer: driver3
  - expect: { driver3: dedicated, driver1: { uplink: free } }
  - expectFlow: [west-1 -> visitor CC_CONNECT]
  - hangUp: driver3
  - expect: { driver3: { state: listening, call: drivers }, visitor: idle }
