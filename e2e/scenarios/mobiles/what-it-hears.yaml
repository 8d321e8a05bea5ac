# 42.068 4 e, 11.3.7.2: a mobile plays its call's channel only while it is on it, and a talker only while it is unmuted.
name: A mobile stops hearing a call at once when it leaves, talks or telephones, and is heard only with the uplink
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [DIS-4, DIS-8, NOT-4]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, anna: { uplink: free } }
  - together: [speak: { by: controller, for: 6s }, speak: { by: anna, for: 6s }]
  - expect: { anna: &hears { hears: [controller] }, ben: *hears, controller: { hears: [] } }
    for: 300ms
  - leave: ben
  - { expect: { ben: { state: idle, hears: [], notified: [drivers] } }, within: 0s, for: 200ms }
  - press: anna
  - expect: { anna: { state: talking, muted: false, hears: [controller] }, controller: { hears: [anna] }, cleo: { hears: [anna, controller] } }
  - dtmf: { by: controller, digits: "0*" }
  - expect: { anna: { muted: true } }
  - { expect: { anna: { hears: [] } }, within: 100ms, for: 400ms }
  - expect: { cleo: { hears: [anna, controller] } }
  - dtmf: { by: controller, digits: "1*" }
  - expect: { controller: { grantTone: true }, anna: { muted: false } }
  - expect: { anna: { hears: [controller] }, controller: { grantTone: false } }

  # Back on the broadcast, it has heard nothing of what that carried before.
  - release: anna
  - { expect: { anna: { state: listening, hears: [] } }, within: 0s }
  - expect: { anna: { hears: [controller] } }
  - dial: { by: anna, to: friend }
  - { expect: { anna: { hears: [] }, friend: { paged: call } }, for: 200ms }
  - answer: friend
  - speak: { by: friend, for: 1s }
  - expect: { anna: { hears: [friend] }, friend: { hears: [anna] } }
  - hangUp: anna
  - { expect: { anna: { hears: [] } }, within: 0s }
  - { expect: { friend: { state: idle, hears: [], cause: none }, anna: { state: listening, cause: none } }, within: 100ms }
  - hold: controller
  - { expect: { controller: { state: held, hears: [] }, cleo: { hears: [] } }, within: 500ms }
