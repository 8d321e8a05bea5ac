# 4.2.6: every mobile registers when its cell returns. A fleet has at most 200 updates open at one BSS.
name: A crowd registers 200 at a time, and one that leaves gives its place to the next
topology: ../../topologies/one-msc.yaml
override:
  network: { timers: { linkLoss: 60s } }
  subscribers: { cleo: null, crowd: { cell: next, count: 203 } }
only: virtual
steps:
  - failCell: next
  - expect: { crowd-1: { registered: false } }
  - together: [cut: [msc, msc-vlr], restoreCell: next]
  - { expectNo: [&update any -> home LOCATION_UPDATING_REQUEST], beyond: 200, for: 1s }
  - expectFlow: [crowd-200 -> home LOCATION_UPDATING_REQUEST]
  - together: [move: { by: crowd-201, to: yonder }, loseRadio: crowd-1]
  - { expectFlow: [crowd-201 -> away LOCATION_UPDATING_REQUEST, crowd-202 -> home LOCATION_UPDATING_REQUEST], within: 10ms }
  - { expectNo: [*update, crowd-201 -> any LOCATION_UPDATING_REQUEST], beyond: 1 }
  - heal: [msc, msc-vlr]
  - expect: { crowd-201: { registered: true }, crowd-203: { registered: true }, crowd-1: { registered: false } }
