name: A restarted service centre keeps the order of what it has stored, copies included, and adds new texts behind
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-4]
steps:
  - together: [loseRadio: shunter1, loseRadio: shunter2]
  - delay: { between: [west, sms-gmsc], by: 300ms }
  - sms: { by: controller, to: shunting, text: One }
  - sms: { by: visitor, to: shunter2, text: Two }
  - sms: { by: visitor, to: shunter2, text: Three }
  - sms: { by: visitor, to: shunter2, text: Four }
  - expectFlow: [smsc -> sms-gmsc MORE_MESSAGES_TO_SEND]
  - { expectNo: [smsc -> sms-gmsc MORE_MESSAGES_TO_SEND], beyond: 1, for: 2s }
  - heal: [west, sms-gmsc]
  - kill: smsc
  - start: smsc
  - sms: { by: controller, to: shunter2, text: Five }
  - expect: { controller: { report: accepted } }
  - together: [regainRadio: shunter1, regainRadio: shunter2]
  - expect: { shunter2: { inbox: [One, Two, Three, Four, Five] }, shunter1: { inbox: [One] } }
    within: 5s
  - expectRecord: [{ record: shortMessage, to: shunter1, call: none, outcome: delivered }]
