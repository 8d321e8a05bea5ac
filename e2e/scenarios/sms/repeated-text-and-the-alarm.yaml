name: A mobile does not leave an alarm to repeat a text that the service centre could not take
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-4, SMS-10]
steps:
  - cut: [south, sms-gmsc]
  - sms: { by: driver3, to: visitor, text: Running late }
  - wait: 10s
  - expect: { driver3: idle }
  - call: { by: driver1, group: 299 }
  - expect: { driver3: { state: listening, call: alarm } }
    for: 15s
  - heal: [south, sms-gmsc]
  - end: driver1
  - expect: { driver3: { report: accepted }, visitor: { inbox: [Running late] } }
    within: 15s
