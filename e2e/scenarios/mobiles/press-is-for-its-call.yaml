# 11.3.1.4, 42.068 4 e: a press is meant for the call that its user was in or was setting up, and is made in no other.
name: A held press does not follow its mobile into another call
topology: ../../topologies/two-areas.yaml
override:
  groupCalls: { drivers: { cells: [yonder, border] } }
  subscribers: { anna: { groups: { 300: [privileged] } } }
only: virtual
covers: [NOT-4, UP-5]
steps:
  - call: { by: foreman, group: 300 }
  - expect: { foreman: talking, anna: { call: yard } }
  - together: [release: foreman, dial: { by: controller, to: drivers }]
  - expect: { anna: { uplink: free }, dave: { uplink: free } }
  # The drivers' call cannot be set up from her cell.
  - together: [call: { by: anna, group: 200 }, press: { by: anna, priority: privileged }]
  - { expect: { anna: { state: listening, call: yard } }, for: 200ms }
  - expectNo: [anna -> any UPLINK_ACCESS]
  - together: [call: { by: anna, group: 299 }, press: { by: anna, priority: privileged }]
  - { expect: { anna: { state: dedicated, cause: notAuthorized } }, within: 0s }
  - expect: { anna: { state: talking, call: alarm } }
  - end: anna
  - expect: { anna: { state: listening, call: yard } }

  - delay: { between: [neighbour, neighbour-vlr], by: 200ms }
  - together: [press: anna, move: { by: anna, to: border }]
  - { expect: { anna: { state: listening, call: drivers, cause: preempted, registered: true } }, for: 200ms }
  - expectNo: [anna -> abroad UPLINK_ACCESS]

  # Its call has no channel in the new cell, and a lower one has.
  - delay: { between: [msc, msc-vlr], by: 200ms }
  - together: [press: anna, move: { by: anna, to: here }]
  - { expect: { anna: { state: listening, call: yard, registered: true } }, for: 200ms }
  - expectNo: [anna -> home UPLINK_ACCESS]
