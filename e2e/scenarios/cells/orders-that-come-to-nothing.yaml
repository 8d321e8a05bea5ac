# docs/running.md: a failure names the actions that came to nothing, and an operator's orders are among them.
name: A BSS or an MSC says why it drops an operator's order, and says nothing of one that it takes
topology: ../../topologies/one-msc.yaml
override:
  mscs: { msc: { bss: { away: { cells: [{ name: yonder, capacity: 1, rate: half }] } } } }
only: virtual
steps:
  - together: [restoreCell: next, failCell: next, failCell: next, reorganisePaging: next, reconfigure: { cell: here, call: drivers }]
  - expectRecord:
      - { record: actionDropped, who: next, verb: restoreCell, why: it has not failed }
      - { record: actionDropped, who: next, verb: reorganisePaging, why: it is out of service }
      - { record: actionDropped, who: here, verb: reconfigure, why: the call has no channel there }
  - failCell: next
  - expectRecord: [{ record: actionDropped, who: next, verb: failCell, why: it has failed already }]
  - assign: { by: ben, channel: group }
  - expectRecord: [{ record: actionDropped, who: ben, verb: assign, why: no MSC knows it as a talker }]

  - call: { by: ben, group: 200 }
  - expect: { ben: talking, anna: listening }
  - together: [restoreCell: next, reorganisePaging: here, reconfigure: { cell: here, call: drivers }, assign: { by: ben, channel: group }]
  - expect: { cleo: listening, ben: { channel: group } }
  - expectNoRecord: [{ record: actionDropped }]
  - call: { by: foreman, group: 300 }
  - expect: { foreman: talking }
  - reconfigure: { cell: yonder, call: yard, rate: full }
  - expectRecord: [{ record: actionDropped, who: yonder, verb: reconfigure, why: it has no room for the new channel }]
