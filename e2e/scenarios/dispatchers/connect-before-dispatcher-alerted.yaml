# 42.068 4 f: the anchor holds CONNECT back until the channels are up and the called dispatcher has been alerted.
name: CONNECT waits until the called dispatcher is alerted
topology: ../../topologies/three-msc.yaml
covers: [DIS-1, CALL-1]
steps:
  - delay: { between: [south, controller], by: 200ms }
  - call: { by: driver3, group: 299 }
  - expectFlow: [south -> controller IAM, controller -> south ACM, south -> south-1 CONNECT]
