# 11.4: "user busy" names the call. A caller whose user has left meanwhile stays out of it, and out of no later one.
name: A caller with one receiver that leaves before "user busy" stays out of the call that it has not heard of yet
topology: ../../topologies/one-msc.yaml
override: { subscribers: { ben: { receivers: 1 }, anna: { receivers: 1 } } }
only: virtual
covers: [CALL-4]
steps:
  - delay: { between: [msc, home], by: 50ms }
  - together: [call: { by: dave, group: 200 }, call: { by: ben, group: 200 }, leave: ben, call: { by: anna, group: 200 }, release: anna]
  - expectFlow: [home -> ben TERMINATION cause=userBusy]
  - expect: { ben: { state: idle, notified: [drivers], cause: busy }, anna: { state: listening, call: drivers } }
  - press: ben
  - { expect: { ben: { state: idle, cause: noSuchCall } }, within: 0s }
  # It stays out when another call that it has chosen is over.
  - dial: { by: ben, to: controller }
  - expect: { controller: connected }
  - hangUp: ben
  - { expect: { ben: { state: idle, notified: [drivers] } }, for: 300ms }
  - end: dave
  - expect: { drivers: none, ben: { notified: [] }, dave: idle }
  - call: { by: dave, group: 200 }
  - expect: { ben: listening }
