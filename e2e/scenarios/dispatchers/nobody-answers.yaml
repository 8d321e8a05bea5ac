# 11.4: a call that cannot be put through ends with a cause for its caller.
name: A caller is told when the anchor is away, the number is unknown, or no answer comes for 190 s
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { linkLoss: 300s } } }
only: virtual
covers: [DIS-2, NOT-5]
steps:
  - together: [dial: { by: controller, to: +49 30 999 }, dial: { by: visitor, to: +49 30 999 }]
  - expect: { controller: &unknown { state: idle, cause: noSuchCall }, visitor: *unknown }
  - dial: { by: anna, to: friend }
  - expectFlow: [anna -> home CM_SERVICE_REQUEST service=telephony, anna -> home CC_SETUP priority=1]
  - together: [dial: { by: anna, to: ben }, press: ben]
  - expect: { anna: { state: dedicated, cause: busy } }
  - press: anna
  - expect: { anna: { state: dedicated, cause: busy } }
  - { expect: { anna: { state: idle, cause: released }, friend: { paged: none } }, within: 65s }

  - cut: [controller, msc]
  - dial: { by: controller, to: drivers }
  - { expect: { controller: { state: idle, cause: none } }, for: 189s }
  - { expect: { controller: { cause: released } }, within: 2s }
  - expectFlow: [controller -> msc REL cause=timerExpiry]
  - wait: 120s
  - dial: { by: controller, to: drivers }
  - { expect: { controller: { state: idle, cause: congestion } }, within: 0s }
  - dial: { by: controller, to: friend }
  - { expect: { controller: { state: idle, cause: congestion } }, within: 0s }
