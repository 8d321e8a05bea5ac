# 11.3.1.4: a call of level 0 takes a mobile from its location update. With frame timing the update first has 400 ms.
name: With frame timing an alarm that begins during a location update waits for 400 ms and no longer
topology: ../../topologies/two-areas.yaml
override: { network: { radio: gsm, timers: { linkLoss: 60s } }, subscribers: { anna: { cell: border } } }
only: virtual
covers: [NOT-4]
steps:
  - cut: [msc-vlr, hlr]
  - move: { by: anna, to: here }
  - expectFlow: [anna -> home LOCATION_UPDATING_REQUEST]
  - dial: { by: controller, to: alarm }
  - { expect: { anna: { call: none } }, within: 0s, for: 100ms }
  - { expect: { anna: { call: alarm, channel: group, registered: false, cause: none } }, within: 350ms }
  - heal: [msc-vlr, hlr]
  - { expect: { anna: { call: alarm, registered: true } }, within: 8s }
