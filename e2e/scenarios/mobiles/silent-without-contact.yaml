# 4.2.2.2: a mobile that has lost radio contact sends nothing, whatever it was in the middle of.
name: A requester, a talker in a handover and a caller lose contact without a word
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [NOT-10]
steps:
  - together: [dial: { by: controller, to: drivers }, call: { by: shunter, group: 300 }]
  - expect: { shunter: talking, ben: { uplink: free } }
  - dial: { by: visitor, to: friend }
  - expect: { friend: { paged: call } }
  - delay: { between: [mobiles, away], by: 100ms }
  - together: [press: ben, move: { by: shunter, to: yonder }, move: { by: visitor, to: yonder }, call: { by: foreman, group: 400 }, loseRadio: ben, loseRadio: shunter, loseRadio: visitor, loseRadio: foreman]
  - { expect: { ben: &lost { state: idle, cause: radioLost }, shunter: *lost, visitor: *lost, foreman: *lost }, within: 0s, for: 1500ms }
  - expectNo: [ben -> any UPLINK_RELEASE, shunter -> any UPLINK_RELEASE, visitor -> any DISCONNECT, foreman -> any CM_SERVICE_REQUEST]
  - expect: { dave: { uplink: free } }
  # Out of contact it is not paged, and is told of no call.
  - together: [sms: { by: controller, to: ben, text: Hello }, dial: { by: cleo, to: visitor }]
  - { expect: { ben: &deaf { paged: none, notified: [], inbox: [] }, visitor: *deaf }, for: 1s }
  - together: [regainRadio: ben, regainRadio: visitor]
  - expect: { ben: { state: listening, paged: sms }, visitor: { paged: call } }
  - hangUp: cleo
