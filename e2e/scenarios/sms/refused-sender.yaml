name: A text fails for good when its sender fails authentication
topology: ../../topologies/three-msc.yaml
override: { subscribers: { driver3: { wrongKey: true } } }
covers: [SEC-1, SMS-10]
steps:
  - sms: { by: driver3, to: visitor, text: Let me in }
  - expect: { driver3: { state: idle, report: failed, cause: notAuthorized } }
  - expectNo: [any -> any RP_DATA]
