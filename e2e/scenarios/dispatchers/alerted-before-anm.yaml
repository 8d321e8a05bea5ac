name: The ANM to a caller's relay waits until the called dispatcher is alerted
topology: ../../topologies/three-msc.yaml
covers: [DIS-1, CALL-2]
steps:
  - delay: { between: [south, controller], by: 200ms }
  - call: { by: driver1, group: 299 }
  - expectFlow: [controller -> south ACM, south -> north ANM, north -> north-1 CONNECT]
