# The handover of NOT-14: what a user does on the way is sent in the new cell, and a handover that gets no answer ends the link.
name: A link's messages wait for its handover, which is given up after 10 s
topology: ../../topologies/two-areas.yaml
override: { network: { timers: { linkLoss: 60s }, sms: { confidentiality: false, privacy: false } } }
only: virtual
covers: [NOT-14, CALL-9, SMS-7]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, dave: listening }
  - delay: { between: [msc, away], by: 300ms }
  - together: [move: { by: anna, to: yonder }, sms: { by: anna, to: friend, text: Arriving }]
  - expectFlow:
      - anna -> away HANDOVER_ACCESS fromCell=here call=drivers dedicated talkerPriority=normal
      - away -> anna PHYSICAL_INFORMATION
      - anna -> away ASSIGNMENT_COMPLETE
      - anna -> away RP_DATA
  - expectNo: [anna -> home RP_DATA, anna -> home DISCONNECT, anna -> any TERMINATION_REQUEST]
  - { expect: { anna: { state: talking, cell: yonder, report: accepted } }, within: 5s }
  - together: [move: { by: anna, to: here }, end: anna]
  - expectFlow: [home -> anna PHYSICAL_INFORMATION, anna -> home TERMINATION_REQUEST]
  - { expectNo: [anna -> any TERMINATION_REQUEST], beyond: 1 }
  - expect: { drivers: none, anna: { state: idle, cause: none } }
  - heal: [msc, away]

  - dial: { by: anna, to: controller }
  - expect: { controller: connected }
  - move: { by: anna, to: yonder }
  - expectFlow: [anna -> away HANDOVER_ACCESS call=none, away -> anna PHYSICAL_INFORMATION, anna -> home DISCONNECT]
  - expectNo: [anna -> away ASSIGNMENT_COMPLETE]
  - cut: [mobiles, home]
  - move: { by: anna, to: next }
  - { expect: { anna: { state: dedicated, cell: yonder } }, within: 0s, for: 9900ms }
  - { expect: { anna: { state: idle, cell: next }, controller: idle }, within: 300ms }
  - heal: [mobiles, home]
