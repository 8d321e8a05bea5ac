name: A priority burst that meets a busy uplink is followed by a request on the RACH
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [PRI-2, PRI-6]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver1: { uplink: free }, foreman: { uplink: free } }
  - delay: { between: [mobiles, south-1], by: 100ms }
  - press: driver1
  - expectFlow: [south-1 -> s2 UPLINK_BUSY]
  - press: { by: foreman, priority: privileged }
  - expectFlow: [foreman -> south-1 UPLINK_ACCESS, foreman -> south-1 PRIORITY_UPLINK_REQUEST]
  - expect: { foreman: talking, driver1: { state: listening, cause: preempted } }
