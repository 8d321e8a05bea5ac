# 11.4: after "user busy" the mobile waits for the call's notification, for as long as a set-up can take.
name: A caller told "user busy" before its cell has the call joins it later, with its press, unless its user has left
topology: ../../topologies/two-areas.yaml
override:
  network: { timers: { txx: 3s, notification: 1s } }
  subscribers: { anna: { cell: border }, ben: { cell: border, groups: [200] } }
only: virtual
covers: [CALL-4]
steps:
  - call: { by: foreman, group: 300 }
  - expect: { foreman: talking, anna: { call: yard } }
  - failCell: border
  - expect: { anna: idle }
  - together: [move: { by: anna, to: here }, move: { by: ben, to: here }]
  - expect: { anna: { call: yard, registered: true }, ben: { registered: true } }
  - delay: { between: [msc, msc-gcr], by: 300ms }
  - dial: { by: controller, to: drivers }
  - together: [call: { by: anna, group: 200 }, call: { by: ben, group: 200 }, leave: ben]
  - { expect: { anna: { state: listening, call: drivers }, ben: { state: idle, notified: [drivers] } }, for: 6s }
