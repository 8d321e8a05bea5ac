# 11.4, 11.5: an MSC asks for the cells of the area, and where channels are on demand, for a channel only in the caller's.
name: A BSS without a cell in the area hears nothing of a call, unless the caller is there
topology: ../../topologies/two-areas.yaml
override:
  groupCalls:
    drivers: { cells: [here, next], originateFrom: [here, yonder], channels: onDemand }
only: virtual
covers: [CALL-1, CALL-3]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking }
  - expectFlow: [msc -> home VGCS_ASSIGNMENT_REQUEST cell=here immediate, msc -> home VGCS_ASSIGNMENT_REQUEST cell=next immediate=false]
  - expectNo: [msc -> away VGCS_SETUP, msc -> any VGCS_ASSIGNMENT_REQUEST cell=outside, msc -> neighbour PREPARE_GROUP_CALL]
  - kill: away
  - start: away
  - expectNo: [msc -> away VGCS_SETUP, msc -> home VGCS_SETUP]
  - end: anna
  - expect: { drivers: none, anna: idle, dave: { registered: true } }
  - expectNo: [msc -> away CLEAR_COMMAND call=drivers]
  - call: { by: dave, group: 200 }
  - expect: { dave: talking }
  - expectFlow: [msc -> away VGCS_SETUP]
  - expectNo: [msc -> away VGCS_ASSIGNMENT_REQUEST, msc -> home VGCS_ASSIGNMENT_REQUEST immediate]

  # A cell that returns is asked again, and no other is.
  - failCell: next
  - expectFlow: [msc -> home CLEAR_COMMAND cell=next cause=equipmentFailure]
  - restoreCell: next
  - expectFlow: [msc -> home VGCS_ASSIGNMENT_REQUEST cell=next immediate=false]
  - expectNo: [msc -> home VGCS_ASSIGNMENT_REQUEST cell=here]
