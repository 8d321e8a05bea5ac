# 13.1.1: a set-up whose caller's part does not come up is released, and each party is told why.
name: A set-up that fails in the caller's part ends with the cause congestion everywhere
topology: ../../topologies/two-areas.yaml
override:
  mscs: { neighbour: { bss: { abroad: { cells: [{ name: border, capacity: 0 }, beyond] } } } }
  subscribers: { rita: { cell: border, groups: [200] } }
  network: { timers: { linkLoss: 100s } }
only: virtual
covers: [CALL-7, CALL-12]
steps:
  - call: { by: rita, group: 200 }
  - expectFlow: [neighbour -> msc ABORT cause=congestion, msc -> neighbour REL cause=congestion]
  - expectFlow: [neighbour -> abroad TERMINATION cause=congestion]
  - expectRecord: [{ record: callReleased, cause: congestion }]
  - expectNo: [neighbour -> msc SEND_GROUP_CALL_END_SIGNAL, msc -> neighbour ANM, neighbour -> abroad CLEAR_COMMAND cell=border]
  - expect: { rita: idle, anna: idle }

  # The caller's cell has not answered by Txx.
  - delay: { between: [msc, msc-gcr], by: 100ms }
  - call: { by: anna, group: 200 }
  - expectFlow: [msc -> msc-gcr VGCS_ATR_REQ]
  - cut: [msc, home]
  - { expectFlow: [msc -> neighbour SEND_GROUP_CALL_END_SIGNAL_ACK cause=congestion], within: 3500ms }
  - expectFlow: [msc -> home TERMINATION cause=congestion, msc -> home CLEAR_COMMAND cell=here cause=callControl]
  - heal: [msc, home]
  - { expect: { anna: idle, drivers: none }, within: 10s }
