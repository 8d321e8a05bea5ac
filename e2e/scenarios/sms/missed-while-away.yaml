name: A listener that is on a dedicated channel misses a text to its call
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-3, SMS-10]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: listening, driver3: listening }
  - delay: { between: [south, south-vlr], by: 700ms }
  - sms: { by: driver3, to: visitor, text: Mine }
  - sms: { by: controller, to: drivers, text: To all }
  - expect: { driver3: dedicated, foreman: { inbox: [To all] }, driver2: { inbox: [To all] } }
  - expect: { driver3: { state: listening, report: accepted, inbox: [] }, visitor: { inbox: [Mine] } }
    for: 1s
