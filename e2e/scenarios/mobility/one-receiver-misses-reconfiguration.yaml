name: A mobile with one receiver that was away for a reconfiguration finds its call on the NCH
topology: ../../topologies/three-msc.yaml
override: { network: { radio: gsm }, subscribers: { driver2: { receivers: 1 } } }
only: virtual
covers: [NOT-9, SMS-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: { state: listening, rate: full } }
  - delay: { between: [sms-gmsc, smsc], by: 900ms }
  - sms: { by: driver2, to: visitor, text: Late }
  - reconfigure: { cell: n3, call: drivers, rate: half, after: 100ms }
  - expect: { driver2: dedicated }
  - expect: { driver2: { state: idle, report: accepted } }
    within: 5s
  - expect: { driver2: { state: listening, call: drivers, rate: half } }
