# Fig. 6c, 6f, 6g: a cell that fails loses its calls and its connections. It takes no call until it is repaired.
name: A failed cell is silent, refuses a new call, and returns to the calls when it is repaired
topology: ../../topologies/one-msc.yaml
covers: [UP-10, UP-11]
steps:
  - call: { by: anna, group: 200 }
  - dial: { by: visitor, to: friend }
  - expect: { anna: { state: talking, channel: dedicated }, friend: { paged: call }, cleo: { uplink: busy } }
  - answer: friend
  - expect: { visitor: dedicated, friend: dedicated }
  - failCell: here
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION cause=equipmentFailure cell=here, home -> here SYSTEM_INFORMATION inService=false]
  - expectFlow: [home -> msc CLEAR_REQUEST connection cause=equipmentFailure]
  - expect: { anna: { state: idle, cause: radioLost }, ben: { state: idle, cause: radioLost }, friend: idle, cleo: { uplink: free } }
  - expectNo: [home -> any CHANNEL_RELEASE cell=here, home -> any UPLINK_RELEASE, home -> msc CELL_AVAILABLE]
    for: 100ms

  - together: [failCell: here, restoreCell: next, call: { by: foreman, group: 300 }, sms: { by: friend, to: cleo, text: Hello }]
  - expectFlow: [home -> msc VGCS_ASSIGNMENT_FAILURE cell=here cause=equipmentFailure, home -> next PAGING_REQUEST]
  - expectNo: [home -> here SYSTEM_INFORMATION inService, home -> here PAGING_REQUEST, home -> here NOTIFICATION_NCH]
    for: 100ms
  - answer: cleo
  - expect: { cleo: { inbox: [Hello] } }
  - restoreCell: here
  - expect: { ben: { call: drivers, registered: true }, shunter: { call: yard } }
