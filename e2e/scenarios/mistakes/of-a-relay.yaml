# 11.4, proto/map.proto: only the holder's leg speaks for a turn, and only the caller may end the call.
name: An anchor is not misled by a relay's repeated, misplaced or unentitled messages
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [CALL-9, CALL-12, UP-6]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: listening, driver4: listening }
  - inject: south -> north PREPARE_GROUP_CALL_ACK call=drivers instance=last groupCallNumber=4918359999
  - expectNo: [&any north -> south IAM, &rel north -> south REL]
  - inject: south -> north SEND_GROUP_CALL_END_SIGNAL call=drivers instance=last
  - expectNo: [&told north -> any FORWARD_GROUP_CALL_SIGNALLING, *rel]

  # The turn is the caller's, which is not in this relay's area.
  - inject: south -> north PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last releaseGroupCall imsi=driver1
  - inject: south -> north PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last uplinkReleaseIndication
  - inject: south -> north PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last additionalInfo=Wrong
  - { expect: { driver1: talking, driver2: { uplink: busy, talkerInfo: Train 4711 } }, for: 200ms }
  - inject: south -> north PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=7 uplinkRequest handover
  - expectFlow: [north -> south FORWARD_GROUP_CALL_SIGNALLING uplinkRejectCommand turn=7 cause=callControl]
  - inject: south -> north PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last emergencyReset
  - expectNo: [*told]
  - release: driver1
  - expect: { driver3: { uplink: free } }
  - inject: south -> north PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=7 uplinkRequest handover
  - expectFlow: [north -> south FORWARD_GROUP_CALL_SIGNALLING uplinkRejectCommand turn=7]

  # The talker is in its area, and is not the caller.
  - press: driver3
  - expect: { driver3: talking, driver2: { talkerInfo: Train 815 } }
  - inject: south -> north PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last releaseGroupCall imsi=driver3
  - inject: south -> north PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last releaseGroupCall
  - inject: south -> north PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last
  - expectNo: [*told, north -> any VGCS_ADDITIONAL_INFO]
  - inject: south -> north PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=7 releaseGroupCall imsi=driver1
  - { expect: { drivers: ongoing, driver2: { uplink: busy } }, for: 200ms }

  # Another life of the call, another circuit, and a call that is not up.
  - inject: west -> north ABORT call=drivers instance=7 cause=congestion
  - expectRecord: [&stale { record: dropped, element: north, reason: noSuchCall }]
  - inject: west -> north PROCESS_GROUP_CALL_SIGNALLING call=alarm instance=7 emergencyReset
  - expectRecord: [*stale]
  - inject: south -> north FORWARD_GROUP_CALL_SIGNALLING call=drivers instance=last uplinkReleaseCommand
  - expectRecord: [*stale]
  - inject: south -> north SEND_GROUP_CALL_END_SIGNAL_ACK call=drivers instance=last cause=normalClearing
  - expectRecord: [*stale]
  - inject: south -> north REL circuit=7 cause=normalClearing
  - { expect: { drivers: ongoing, driver2: { uplink: busy } }, for: 200ms }
  - inject: south -> north PREPARE_GROUP_CALL call=drivers instance=7 priority=3
  - expectFlow: [north -> any PREPARE_GROUP_CALL_ACK instance=7 cause=userBusy]
  - inject: south -> north IAM use=callerLink circuit=8 call=alarm
  - expectFlow: [north -> south REL circuit=8 cause=noSuchCall]
  - expectNo: [north -> north-gcr VGCS_ATR_REQ]
  - inject: south -> north LOCATION_UPDATING_REQUEST connection=9 imsi=driver3 sequence=1
  - expectRecord: [{ record: dropped, element: north, reason: unexpected }]
  - expectNo: [north -> north-vlr UPDATE_LOCATION_AREA]

  # A release without a cause is an ordinary one.
  - inject: south -> north PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=0 uplinkReleaseIndication
  - expectNo: [*told]
  - release: driver3
  - expect: { driver2: { uplink: free } }
  - dtmf: { by: controller, digits: "#9" }
