# Fig. 6g: the failure of a cell that does not serve the talker is reported by CLEAR_REQUEST, also if someone there is waiting for the uplink.
name: A cell fails in which a priority request is pending
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [UP-11]
steps:
  - call: { by: driver3, group: 200 }
  - expect: { driver3: talking, foreman: { uplink: busy } }
  - delay: { between: [south, south-1], by: 200ms }
  - press: { by: foreman, priority: privileged }
  - expectFlow: [south-1 -> south UPLINK_REQUEST]
  - failCell: s2
  - expectFlow: [south-1 -> south CLEAR_REQUEST cell=s2]
