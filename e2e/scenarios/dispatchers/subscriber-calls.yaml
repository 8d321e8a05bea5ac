name: A subscriber calls another, who is paged and chooses; nobody gets call waiting
topology: ../../topologies/control-room.yaml
covers: [NOT-5]
steps:
  - dial: { by: driver1, to: 1835 1000777 }
  - expect: { driver1: dedicated, visitor: { state: idle, paged: call } }
    for: 200ms
  - expectFlow: [north -> hlr SEND_ROUTING_INFO, north -> west IAM priority=1, west -> west-1 PAGING]
  - answer: visitor
  - expectFlow: [west-1 -> visitor CC_SETUP, west -> north ANM, north-1 -> driver1 CC_CONNECT]
  - expect: { driver1: dedicated, visitor: { state: dedicated, paged: none } }

  - together: [dial: { by: driver3, to: visitor }, dial: { by: driver2, to: driver1 }, dial: { by: driver4, to: 555 }]
  - expect:
      driver3: { state: idle, cause: busy }
      driver2: { state: idle, cause: busy }
      driver4: { state: idle, cause: noSuchCall }
      visitor: { state: dedicated, paged: none }
      driver1: { state: dedicated, paged: none }
  - hangUp: visitor
  - expect: { driver1: { state: idle, cause: none }, visitor: idle }

  - dial: { by: driver1, to: driver2 }
  - expect: { driver2: { paged: call } }
  - hangUp: driver1
  - expect: { driver1: idle, driver2: { state: idle, paged: none } }
    within: 5s
