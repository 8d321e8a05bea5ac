# 11.3.1.5, 42.068 4 f: the listed dispatchers are called once, as the set-up begins, and their alerting ends the wait.
name: The anchor calls each listed dispatcher once, but not the one that has set the call up
topology: ../../topologies/control-room.yaml
override:
  groupCalls:
    alarm: { dispatchers: { called: [controller, clerk], mayOriginate: [clerk] } }
    yard: { groupId: 300, areaId: 10001, anchor: west, cells: [s2], dispatchers: { mayOriginate: [clerk] } }
only: virtual
covers: [DIS-1, DIS-5, DIS-10]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected }
  - dial: { by: clerk, to: alarm }
  - { expectFlow: [north -> controller IAM call=alarm priority=5, controller -> north ACM, north -> clerk ANM], within: 300ms }
  - expect: { driver1: { call: alarm }, guard: { call: alarm, uplink: free } }
  - expectNo: [north -> clerk IAM, north -> hlr SEND_ROUTING_INFO]
  - press: { by: guard, priority: emergency }
  - expectFlow: [north -> controller CPG emergency]
  - expectNo: [north -> any IAM]
  - { expectNo: [north -> controller CPG, north -> clerk CPG], beyond: 1 }
  - expectNoRecord: [{ record: dispatcherJoined }]

  # A dispatcher whose set-up fails was never in the call.
  - failCell: s2
  - dial: { by: clerk, to: yard }
  - { expectFlow: [west -> clerk ACM, west -> clerk REL cause=congestion], within: 4s }
  - expectNoRecord: [{ record: dispatcherLeft, call: yard }]
