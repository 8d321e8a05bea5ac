# 11.5, proto/map.proto: a relay follows its own anchor, in the present life of the call.
name: A relay is not misled by another MSC, nor by answers to what it has not asked
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [CALL-3, CALL-6, UP-2]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: listening }
  - inject: west -> south FORWARD_GROUP_CALL_SIGNALLING call=drivers instance=last uplinkReleaseCommand
  - expectRecord: [&stale { record: dropped, element: south, reason: noSuchCall }]
  - inject: west -> south ABORT call=drivers instance=last cause=congestion
  - expectRecord: [*stale]
  - inject: west -> south PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last emergencyReset
  - expectRecord: [*stale]
  - inject: west -> south REL circuit=last cause=normalClearing
  - inject: north -> south REL circuit=7007 cause=normalClearing
  - inject: west -> south PREPARE_GROUP_CALL call=drivers instance=7 priority=3
  - expectFlow: [south -> any PREPARE_GROUP_CALL_ACK instance=7 cause=userBusy]
  - inject: north -> south FORWARD_GROUP_CALL_SIGNALLING call=drivers instance=last uplinkRequestAck turn=7
  - expectRecord: [{ record: dropped, element: south, reason: unaskedAcknowledgement }]
  - inject: north -> south FORWARD_GROUP_CALL_SIGNALLING call=drivers instance=last uplinkRejectCommand turn=7
  - expectNo: [south -> any UPLINK_REJECT_COMMAND]
  - expect: { driver3: { state: listening, uplink: busy } }
  - release: driver1
  - expect: { driver3: { uplink: free } }

  # An answer to another turn is none to this one. A refusal may come without a cause.
  - delay: { between: [north, south], by: 200ms }
  - together: [inject: north -> south FORWARD_GROUP_CALL_SIGNALLING call=drivers instance=last uplinkRejectCommand turn=7, press: driver3]
  - expectFlow: [south -> south-1 UPLINK_REQUEST_ACKNOWLEDGE]
  - expectNo: [south -> south-1 UPLINK_REJECT_COMMAND]
  - release: driver3
  - expect: { driver1: { uplink: free }, driver5: { uplink: free } }
  - press: driver5
  - expectFlow: [south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkRequest]
  - inject: north -> south FORWARD_GROUP_CALL_SIGNALLING call=drivers instance=last uplinkRejectCommand turn=last
  - expectFlow: [south -> south-2 UPLINK_REJECT_COMMAND cause=callControl]
  - expectFlow: [south -> south-1 UPLINK_RELEASE_COMMAND]
  - heal: [north, south]
  - wait: 1s

  # The GCR names another anchor for this call.
  - inject: west -> north PREPARE_GROUP_CALL call=alarm instance=7 priority=5
  - expectFlow: [north -> any PREPARE_GROUP_CALL_ACK cause=noSuchCall]
  - expectFlow: [north -> north-gcr VGCS_TERMIN call=alarm]
  - expectNo: [north -> north-vlr ALLOCATE_GROUP_CALL_NUMBER]

  # A new life of the call ends the former, and a second preparation the first.
  - inject: north -> west PREPARE_GROUP_CALL call=drivers instance=7 priority=3
  - expectFlow: [west -> west-1 CLEAR_COMMAND cell=w1, west -> north PREPARE_GROUP_CALL_ACK instance=7 groupCallNumber]
  - inject: north -> west PREPARE_GROUP_CALL call=drivers instance=8 priority=3
  - expectFlow: [west -> west-vlr RELEASE_GROUP_CALL_NUMBER, west -> north PREPARE_GROUP_CALL_ACK instance=8 groupCallNumber]

  # Only its own anchor's IAM to its number, or its own anchor's end of this life, ends a preparation.
  - inject: north -> west IAM use=relayLeg circuit=7007 call=drivers instance=8 called=4918350
  - expectFlow: [west -> north REL circuit=7007 cause=noSuchCall]
  - inject: south -> west IAM use=relayLeg circuit=7007 call=drivers instance=8 called=4918350
  - expectFlow: [west -> south REL circuit=7007 cause=noSuchCall]
  - inject: south -> west ABORT call=drivers instance=8 cause=congestion
  - expectNo: [&freed west -> west-vlr RELEASE_GROUP_CALL_NUMBER]
  - inject: north -> west ABORT call=drivers instance=7 cause=congestion
  - expectNo: [*freed]
  - kill: south
  - start: south
  - expectNo: [*freed]
  - inject: north -> west ABORT call=drivers instance=8 cause=congestion
  - expectFlow: [*freed, west -> west-gcr VGCS_TERMIN]

  # An IAM need not name the life of the call, but must not name another.
  - inject: north -> west PREPARE_GROUP_CALL call=drivers instance=9 priority=3
  - expectFlow: [west -> north PREPARE_GROUP_CALL_ACK groupCallNumber=49183590030000]
  - inject: north -> west IAM use=relayLeg circuit=7007 call=drivers instance=8 called=49183590030000
  - expectFlow: [west -> north REL circuit=7007 cause=noSuchCall]
  - inject: south -> west IAM use=relayLeg circuit=7007 call=drivers instance=9 called=49183590030000
  - expectFlow: [west -> south REL circuit=7007 cause=noSuchCall]
  - inject: north -> west IAM use=relayLeg circuit=7007 call=drivers called=49183590030000
  - expectFlow: [west -> west-1 VGCS_SETUP instance=9, west -> north SEND_GROUP_CALL_END_SIGNAL instance=9]

  # Until the anchor has spoken, the BSS is told nothing of the uplink.
  - kill: west-1
  - start: west-1
  - expectFlow: [west -> west-1 VGCS_SETUP instance=9]
  - expectNo: [west -> west-1 UPLINK_RELEASE_COMMAND, west -> west-1 UPLINK_SEIZED_COMMAND]
  - inject: south -> west REL circuit=7007 cause=normalClearing
  - expectNo: [&cleared west -> west-1 CLEAR_COMMAND]
  - inject: north -> west REL circuit=7007 cause=normalClearing
  - expectFlow: [*cleared]
