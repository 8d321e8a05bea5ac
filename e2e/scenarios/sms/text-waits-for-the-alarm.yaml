name: A text that the alarm breaks off goes out when the alarm is over, once
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-4, SMS-10]
steps:
  - delay: { between: [south, south-vlr], by: 400ms }
  - sms: { by: driver3, to: visitor, text: Running late }
  - call: { by: driver1, group: 299 }
  - expect: { driver3: { state: listening, call: alarm } }
    within: 500ms
    for: 150s
  - expect: { driver3: { report: none }, visitor: { inbox: [] } }
  - end: driver1
  - expect: { driver3: { state: idle, report: accepted }, visitor: { inbox: [Running late] } }
    for: 5s
