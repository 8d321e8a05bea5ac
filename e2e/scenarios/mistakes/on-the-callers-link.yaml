# Figure 3, proto/isup.proto: only the anchor speaks on a caller's link, and normal clearing there would end the call.
name: A relay keeps a caller's link apart from other circuits until the call has reached it
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [CALL-2, CALL-13]
steps:
  - delay: { between: [north, north-gcr], by: 700ms }
  - call: { by: driver3, group: 200 }
  - expectFlow: [south -> north IAM use=callerLink]
  - inject: west -> south REL circuit=last cause=congestion
  - inject: west -> south ANM circuit=last
  - inject: north -> south ANM circuit=last
  - inject: west -> north REL circuit=last cause=congestion
  - inject: south-1 -> south SETUP connection=last groupId=299
  - expectRecord: [{ record: dropped, element: south, reason: unexpected }]
  - { expectNo: [south -> south-1 CONNECT, south -> south-1 TERMINATION, south -> south-vlr SEND_INFO_OUT], for: 200ms }
  - expect: { driver3: talking }
  - end: driver3
  - expect: { driver3: idle, driver1: idle }
  - wait: 1s

  - call: { by: driver3, group: 200 }
  - expectFlow: [south -> north IAM use=callerLink]
  - inject: south-1 -> south CLEAR_REQUEST connection=last cause=normalClearing
  - expectFlow: [south -> north REL cause=callControl]
  - expectFlow: [north -> north-gcr VGCS_TERMIN]
  - expectNo: [north -> any PREPARE_GROUP_CALL, south -> south-1 TERMINATION]
  - wait: 1s

  # The caller goes after the anchor has begun, and before the relay has the call.
  - heal: [north, north-gcr]
  - delay: { between: [south, south-gcr], by: 200ms }
  - delay: { between: [north, south], by: 200ms }
  - call: { by: driver5, group: 200 }
  - expectFlow: [north -> south IAM use=relayLeg]
  - inject: south-2 -> south CLEAR_REQUEST connection=last cause=radioInterfaceFailure
  - expectFlow: [south -> south-1 UPLINK_SEIZED_COMMAND talkerPriority=normal, south -> south-1 UPLINK_RELEASE_COMMAND]
  - expectFlow: [south -> north SEND_GROUP_CALL_END_SIGNAL imsi=none]
  - expect: { driver3: { uplink: free }, drivers: ongoing }
