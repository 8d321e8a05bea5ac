# 4.2.2.2: a listener whose channel falls silent goes back to idle mode. With frame timing, that is after five missed notifications.
name: A mobile that misses the release of its call gives the call up when its notifications stay away
topology: ../../topologies/one-msc.yaml
override: { network: { radio: gsm, timers: { linkLoss: 60s, notification: 500ms } }, subscribers: { ben: { nchMonitoring: reduced } } }
only: virtual
covers: [NOT-10, NOT-6]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { anna: listening, ben: listening }
    for: 4s
  - expectFlow: [home -> here NCH_STATUS]
  - cut: [mobiles, home]
  - { expect: { anna: listening, ben: listening }, within: 0s, for: 1800ms }
  - { expect: { anna: &over { state: idle, notified: [], cause: none }, ben: *over }, within: 1400ms }
  - dtmf: { by: controller, digits: "#9" }
  - expect: { drivers: none }
  - heal: [mobiles, home]
  - wait: 2s
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, anna: listening, ben: listening }
