# 11.3.1.4, 11.3.9.2: a text takes a mobile out of an emergency call only if its user wrote it in that call.
name: A text written while the alarm is set up goes out in it, and one from an earlier alarm waits
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { linkLoss: 60s } }, groupCalls: { alarm: { noActivity: 10min } } }
only: virtual
covers: [NOT-4, SMS-10]
steps:
  - together: [call: { by: anna, group: 299 }, sms: { by: anna, to: friend, text: One }, release: anna]
  - expect: { friend: { inbox: [One] }, anna: { state: listening, call: alarm, report: accepted } }

  # She writes in one alarm, and is in the next by the time that she has contact again.
  - together: [sms: { by: anna, to: friend, text: Two }, loseRadio: anna, dial: { by: controller, to: alarm }]
  - expect: { controller: connected }
  - dtmf: { by: controller, digits: "#9" }
  - expect: { alarm: none, guard: idle }
  - call: { by: guard, group: 299 }
  - expect: { guard: talking }
  - regainRadio: anna
  - { expect: { anna: { state: listening, call: alarm, report: none }, friend: { inbox: [One] } }, for: 2s }
  - end: guard
  - { expect: { friend: { inbox: [One, Two] }, anna: { state: idle, report: accepted } }, within: 500ms }

  - together: [sms: { by: anna, to: "4999999", text: Nobody }, sms: { by: controller, to: "4999999", text: Nobody }]
  - expect: { anna: &failed { report: failed, cause: noSuchCall }, controller: *failed }
  # The failure of an earlier text says nothing of the last.
  - together:
      - sms: { by: anna, to: "4999999", text: Nobody }
      - sms: { by: anna, to: friend, text: Three }
  - expect: { anna: { state: idle, report: accepted, cause: none } }

  - together: [loseRadio: visitor, sms: { by: visitor, to: friend, text: Never }]
  - wait: 60s
  - sms: { by: visitor, to: friend, text: Nor this }
  - { expect: { visitor: { report: none } }, within: 0s, for: 59s }
  - { expect: { visitor: { report: failed, cause: radioLost } }, within: 2s }
  - regainRadio: visitor
  - expectNo: [visitor -> home CHANNEL_REQUEST]
