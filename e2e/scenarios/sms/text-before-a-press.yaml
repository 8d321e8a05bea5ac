name: A text that was waiting before a press does not end the turn, and goes out after it
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-8, SMS-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, guard: listening }
  - release: driver1
  - expect: { guard: { uplink: free } }
  - delay: { between: [south-vlr, hlr], by: 200ms }
  - move: { by: guard, to: s1 }
  - wait: 50ms
  - sms: { by: guard, to: visitor, text: Door fault }
  - wait: 50ms
  - press: { by: guard, priority: emergency }
  - expect: { guard: talking, driver3: { emergency: true } }
    for: 2s
  - release: guard
  - expect: { guard: { state: listening, report: accepted }, visitor: { inbox: [Door fault] } }
