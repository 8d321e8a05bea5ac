name: A relay gives its group call number back when the call ends before the IAM
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [CALL-7, CALL-10]
steps:
  - delay: { between: [north, south], by: 200ms }
  - call: { by: driver1, group: 200 }
  - expectFlow: [south -> north PREPARE_GROUP_CALL_ACK groupCallNumber]
  - failCell: n1
  - expectFlow: [north -> south SEND_GROUP_CALL_END_SIGNAL_ACK, south -> south-vlr RELEASE_GROUP_CALL_NUMBER]
  - expectNo: [north -> south IAM, south -> south-1 VGCS_SETUP]
  - expect: { drivers: { status: none, cells: [] } }
