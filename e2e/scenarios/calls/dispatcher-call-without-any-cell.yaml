# 13.1.1: at Txx the anchor releases a dispatcher's call that has come up in no cell.
name: A dispatcher is not left connected to a call that has no cell
topology: ../../topologies/three-msc.yaml
override: { groupCalls: { shunting: { dispatchers: { mayOriginate: [controller] } } } }
covers: [CALL-7, DIS-2]
steps:
  - failCell: w1
  - failCell: w2
  - wait: 200ms
  - dial: { by: controller, to: shunting }
  - wait: 4s
  - expect: { controller: idle, shunting: none }
    within: 1s
