# proto/map.proto: signalling may flow from the IAM on, and noCell only after SEND_GROUP_CALL_END_SIGNAL.
name: An anchor takes nothing from a relay before its turn in the set-up
topology: ../../topologies/two-areas.yaml
only: virtual
covers: [CALL-3, CALL-6]
steps:
  - delay: { between: [neighbour, neighbour-gcr], by: 400ms }
  - delay: { between: [neighbour, abroad], by: 400ms }
  - call: { by: anna, group: 200 }
  - expectFlow: [msc -> neighbour PREPARE_GROUP_CALL]
  - inject: neighbour -> msc SEND_GROUP_CALL_END_SIGNAL call=drivers instance=last
  - inject: neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=7 uplinkRequest talkerPriority=emergency
  - expectRecord: [{ record: dropped, element: msc, reason: noSuchCall }]
  - { expectNo: [&connect msc -> home CONNECT, &told msc -> neighbour FORWARD_GROUP_CALL_SIGNALLING], for: 300ms }
  - expectFlow: [msc -> neighbour IAM]
  - inject: neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last noCell=false
  - expectNo: [*connect, msc -> neighbour FORWARD_GROUP_CALL_SIGNALLING imsi]
  - expectFlow: [neighbour -> msc SEND_GROUP_CALL_END_SIGNAL, *connect]

  # A refusal need not have a cause.
  - call: { by: foreman, group: 300 }
  - expectFlow: [msc -> neighbour PREPARE_GROUP_CALL call=yard]
  - inject: neighbour -> msc PREPARE_GROUP_CALL_ACK call=yard instance=last
  - { expectFlow: [msc -> away CONNECT], within: 200ms }
  - expectNo: [msc -> neighbour REL, msc -> neighbour IAM]
