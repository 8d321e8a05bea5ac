# The handover of NOT-14: the mobile completes an assignment only where a new MSC link has made one, and tells both cells when its link ends on the way.
name: A handover sends no more than it needs, and a link that ends on the way is ended in the new cell too
topology: ../../topologies/one-msc.yaml
override:
  subscribers: { anna: { receivers: 1 } }
  mscs: { msc: { bss: { away: { cells: [{ name: yonder, rate: half }] } } } }
only: virtual
covers: [NOT-14]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { anna: { uplink: free } }
  - press: { by: anna, priority: privileged }
  - expect: { anna: { state: talking, channel: group, rate: full } }
  - wait: 100ms
  - move: { by: anna, to: yonder }
  - expectFlow: [anna -> away HANDOVER_ACCESS dedicated=false talkerPriority=privileged]
  - { expect: { anna: { state: talking, cell: yonder, channel: group, rate: half } }, within: 100ms }
  - expectNo: &needless [anna -> any ASSIGNMENT_COMPLETE, anna -> any DISCONNECT, anna -> any TERMINATION_REQUEST]
  - speak: { by: anna, for: 300ms }
  - expect: { ben: { hears: [anna] } }
  - move: { by: anna, to: here }
  - expect: { anna: { cell: here } }
  - wait: 100ms
  - assign: { by: anna, channel: dedicated }
  - expectFlow: [home -> msc ASSIGNMENT_COMPLETE]
  - move: { by: anna, to: next }
  - expect: { anna: { state: talking, cell: next, channel: dedicated } }
  - expectNo: *needless

  - delay: { between: [msc, away], by: 200ms }
  - move: { by: anna, to: yonder }
  - expectFlow: [anna -> away HANDOVER_ACCESS]
  - release: anna
  - expectFlow: [anna -> home UPLINK_RELEASE, anna -> away UPLINK_RELEASE call=drivers cause=normalClearing turn]
  - { expect: { anna: { state: listening, cell: yonder, cause: none }, dave: { uplink: free } }, for: 600ms }
  - heal: [msc, away]

  - dial: { by: visitor, to: friend }
  - expect: { friend: { paged: call } }
  - answer: friend
  - expect: { friend: dedicated }
  - move: { by: visitor, to: next }
  - expect: { visitor: { state: dedicated, cell: next } }
  - expectNo: [visitor -> any DISCONNECT]
  - delay: { between: [mobiles, away], by: 100ms }
  - move: { by: visitor, to: yonder }
  - expectFlow: [visitor -> away HANDOVER_ACCESS]
  - hangUp: visitor
  - expectFlow: [visitor -> home DISCONNECT, visitor -> away DISCONNECT cause=normalClearing channel=dedicated]
  - expect: { visitor: { state: idle, cell: yonder, cause: none }, friend: idle }
  - heal: [mobiles, away]

  # A cell that is out of service takes no link.
  - failCell: next
  - expect: { cleo: { registered: false } }
  - together: [press: ben, dial: { by: shunter, to: friend }]
  - expect: { ben: talking, friend: { paged: call } }
  - together: [move: { by: ben, to: next }, move: { by: shunter, to: next }]
  - { expect: { ben: &lost { state: idle, cause: radioLost }, shunter: *lost, dave: { uplink: free } }, within: 100ms }
  - expectFlow: [ben -> home UPLINK_RELEASE cause=radioInterfaceFailure]
  - restoreCell: next
  - expect: { ben: { state: listening, registered: true } }
