# 11.3.1.4, 42.068 4 h: a busy mobile either moves to a new call of sufficient priority or tells its user of it; level 0 outranks a short message.
name: The alarm takes a mobile that is sending a short message
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-4, SMS-10]
steps:
  - delay: { between: [sms-gmsc, smsc], by: 900ms }
  - sms: { by: driver2, to: driver5, text: Running late }
  - expect: { driver2: dedicated }
  - call: { by: driver1, group: 299 }
  - expect: { driver1: talking, driver4: { state: listening, call: alarm } }
  - expect: { driver2: { call: alarm } }
    within: 1s
