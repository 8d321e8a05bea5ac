name: Messages for an absent subscriber outlive the service centre, and come in order when it is back
topology: ../../topologies/short-messages.yaml
override: { network: { timers: { radioLoss: 300ms } } }
covers: [SMS-4]
steps:
  - loseRadio: dora
  - sms: { by: controller, to: dora, text: One }
  - sms: { by: controller, to: open, text: Two }
  - sms: { by: controller, to: dora, text: Three }
  - expect: { controller: { report: accepted }, anna: { inbox: [Two] } }
  - kill: smsc
  - sms: { by: controller, to: dora, text: Four }
  - start: smsc
  - expect: { controller: { report: accepted, inbox: [Two] }, dora: { inbox: [] } }
  - regainRadio: dora
  - expect: { dora: { state: idle, inbox: [One, Two, Three, Four] }, anna: { inbox: [Two] } }
