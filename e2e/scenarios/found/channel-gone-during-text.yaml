name: A listener whose channel on demand went while it sent a text returns to its own call, with its press
topology: ../../topologies/three-msc.yaml
override:
  groupCalls: { drivers: { channels: onDemand }, alarm: { priority: 2 } }
only: virtual
covers: [NOT-8, SMS-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: listening }
  - release: driver1
  - delay: { between: [sms-gmsc, smsc], by: 1500ms }
  - sms: { by: driver2, to: visitor, text: Running late }
  - call: { by: driver4, group: 299 }
  - expectFlow: [north-2 -> n3 CHANNEL_RELEASE cause=noListeners]
  - expect: { driver2: { state: dedicated, notified: [alarm] } }
    within: 0s
  - press: driver2
  - expect: { driver2: { state: talking, call: drivers, report: accepted } }
