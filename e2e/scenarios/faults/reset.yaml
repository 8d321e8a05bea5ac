name: A reset ends every call and forgets every text, and the network then works as after its first start
topology: ../../topologies/two-areas.yaml
override:
  network: { sms: { capacity: 2 } }
  subscribers: { roamer: { cell: border, groups: [200] } }
only: virtual
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, dave: listening, roamer: listening }
  - dial: { by: controller, to: drivers }
  - dial: { by: foreman, to: guard }
  - expect: { controller: connected, guard: { paged: call } }
  - answer: guard
  - sms: { by: controller, to: controller, text: Seen }
  - expect: { controller: { inbox: [Seen] }, guard: dedicated }
  - together: [loseRadio: friend, leave: dave, failCell: next, move: { by: roamer, to: beyond }]
  - sms: { by: controller, to: friend, text: Old }
  - expectFlow: [sms-gmsc -> hlr REPORT_SM_DELIVERY_STATUS]
    within: 5s
  - sms: { by: controller, to: dave, text: Under way }
  - expectFlow: [msc -> away PAGING imsi=dave]

  - reset: all
  - expect:
      drivers: none
      anna: idle
      guard: idle
      foreman: idle
      controller: { state: idle, inbox: [], report: none }
      roamer: { cell: border, registered: true }
      friend: { registered: true }
  - expectNo: [smsc -> any MESSAGE_TRANSFER, sms-gmsc -> smsc DELIVERY_REPORT, hlr -> any ALERT_SERVICE_CENTRE]
    for: 10s
  - together: [sms: { by: controller, to: friend, text: New }, sms: { by: guard, to: friend, text: Newer }]
  - expect: { friend: { inbox: [New, Newer] }, dave: { inbox: [] } }
  - wait: 1s
  - kill: smsc
  - start: smsc
  - expectNo: [smsc -> any MESSAGE_TRANSFER]
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, dave: listening, roamer: listening, drivers: { cells: [here, next, yonder, border] } }
