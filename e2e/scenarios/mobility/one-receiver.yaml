name: A busy mobile with one receiver learns of a call from the FACCH alone
topology: ../../topologies/three-msc.yaml
override: { subscribers: { driver2: { receivers: 1 }, driver3: { receivers: 1 }, driver4: { receivers: 1 } } }
covers: [NOT-3, NOT-4]
steps:
  - call: { by: driver4, group: 200 }
  - expect: { driver4: { state: talking, channel: dedicated }, driver2: listening, driver3: listening }
  - dial: { by: driver3, to: visitor }
  - expect: { visitor: { paged: call } }
  - answer: visitor
  - expect: { driver3: dedicated, visitor: dedicated }

  # A listener, a talker on a dedicated channel and a mobile in a telephone call.
  - call: { by: driver1, group: 299 }
  - expect:
      driver1: talking
      driver2: { state: listening, call: alarm }
      driver3: { state: listening, call: alarm, cause: preempted }
      driver4: { state: listening, call: alarm, cause: preempted }
  - end: driver1
  - expect: { driver2: { call: drivers }, driver3: { call: drivers }, driver4: { call: drivers } }
