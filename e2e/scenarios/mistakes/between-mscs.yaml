# 11.4, 11.5, proto/map.proto.
name: An MSC refuses another's word on a call that is not theirs, and a lost circuit ends the relay's part
topology: ../../topologies/two-areas.yaml
override:
  mscs: { third: { bss: { far: { cells: [remote] } } } }
  subscribers: { roamer: { cell: border, info: Roamer, groups: [200] } }
only: virtual
covers: [CALL-3]
steps:
  - inject: third -> neighbour PREPARE_GROUP_CALL call=drivers instance=5
  - expectFlow:
      - neighbour -> neighbour-gcr VGCS_TERMIN call=drivers
      - neighbour -> third PREPARE_GROUP_CALL_ACK instance=5 cause=noSuchCall
  - expectRecord: [{ record: dropped, element: third, reason: noSuchCall }]
  - inject: msc -> neighbour IAM use=relayLeg circuit=5
  - expectFlow: [neighbour -> msc REL circuit=5 cause=noSuchCall]
  - inject: msc -> neighbour IAM use=callerLink circuit=6 call=drivers
  - expectFlow: [neighbour -> msc REL circuit=6 cause=noSuchCall]
  - { expectNo: [neighbour -> neighbour-gcr VGCS_ATR_REQ], for: 0s }
  - inject: neighbour -> msc LOCATION_UPDATING_REQUEST imsi=anna
  - expectRecord: [{ record: dropped, element: msc, reason: unexpected }]

  # Only the anchor's IAM, to the number and for the life that were prepared, starts the relay.
  - inject: msc -> neighbour PREPARE_GROUP_CALL call=drivers instance=5 priority=3
  - expectFlow: [neighbour -> msc PREPARE_GROUP_CALL_ACK groupCallNumber=49183590020000]
  - together:
      - inject: msc -> neighbour IAM use=relayLeg circuit=7 call=drivers instance=5 called=1
      - inject: msc -> neighbour IAM use=relayLeg circuit=8 call=drivers instance=6 called=49183590020000
      - inject: third -> neighbour IAM use=relayLeg circuit=9 call=drivers instance=5 called=49183590020000
      - inject: third -> neighbour ABORT call=drivers instance=5
      - inject: msc -> neighbour ABORT call=drivers instance=6
  - expectFlow: [neighbour -> msc REL circuit=7, neighbour -> msc REL circuit=8, neighbour -> third REL circuit=9]
  - expectRecord: [&stale { record: dropped, element: neighbour, reason: noSuchCall }, *stale]
  - inject: msc -> neighbour IAM use=relayLeg circuit=10 call=drivers called=49183590020000
  - expectFlow: [neighbour -> abroad VGCS_SETUP instance=5, neighbour -> msc ANM circuit=10]

  # An anchor that prepares the call again has forgotten it.
  - inject: msc -> neighbour PREPARE_GROUP_CALL call=drivers instance=6 priority=3
  - expectFlow:
      - neighbour -> abroad CLEAR_COMMAND instance=5
      - neighbour -> msc PREPARE_GROUP_CALL_ACK instance=6 groupCallNumber
  - inject: msc -> neighbour PREPARE_GROUP_CALL call=drivers instance=7 priority=3
  - expectFlow: [neighbour -> neighbour-vlr RELEASE_GROUP_CALL_NUMBER, neighbour -> msc PREPARE_GROUP_CALL_ACK instance=7 groupCallNumber]
  - inject: msc -> neighbour ABORT call=drivers instance=7
  - expectFlow: [neighbour -> neighbour-gcr VGCS_TERMIN]

  - call: { by: anna, group: 200 }
  - expect: { anna: talking, roamer: { state: listening, uplink: busy } }
  - together:
      - inject: third -> neighbour PREPARE_GROUP_CALL call=drivers instance=last
      - inject: neighbour -> msc PREPARE_GROUP_CALL call=drivers instance=last
      - inject: third -> neighbour FORWARD_GROUP_CALL_SIGNALLING call=drivers instance=last uplinkReleaseCommand
      - inject: third -> neighbour ABORT call=drivers instance=last
      - inject: msc -> neighbour FORWARD_GROUP_CALL_SIGNALLING call=drivers instance=5 uplinkReleaseCommand
      - inject: msc -> neighbour FORWARD_GROUP_CALL_SIGNALLING call=drivers instance=last uplinkRequestAck turn=5
      - inject: third -> neighbour REL circuit=last call=drivers
      - inject: msc -> neighbour REL circuit=5 call=yard
      - inject: third -> msc REL circuit=last call=drivers
      - inject: third -> msc PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last emergencyReset
      - inject: neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last uplinkReleaseIndication
      - inject: neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last releaseGroupCall imsi=anna
      - inject: neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last additionalInfo=Forged
      - inject: abroad -> neighbour UPLINK_RELEASE_INDICATION call=drivers instance=last turn=last cause=callControl
  - expectFlow: [neighbour -> third PREPARE_GROUP_CALL_ACK cause=userBusy]
  - expectFlow: [msc -> any PREPARE_GROUP_CALL_ACK cause=userBusy]
  - expectRecord: [*stale, *stale, *stale]
  - expectRecord: [{ record: dropped, element: neighbour, reason: unaskedAcknowledgement }]
  - expectRecord: [{ record: dropped, element: msc, reason: noSuchCall }]
  - expect: { anna: talking, dave: { talkerInfo: none }, roamer: { state: listening, uplink: busy } }
    for: 200ms
  - { expectNo: [neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING uplinkReleaseIndication], beyond: 1, for: 0s }

  # Only the caller ends the call, whatever a relay says.
  - release: anna
  - expect: { roamer: { uplink: free } }
  - press: roamer
  - expect: { roamer: talking, anna: { talkerInfo: Roamer } }
  - together:
      - inject: neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last releaseGroupCall
      - inject: neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last releaseGroupCall imsi=roamer
      - inject: neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=5 releaseGroupCall imsi=anna
      - inject: neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last
  - { expect: { roamer: talking, anna: { talkerInfo: Roamer } }, for: 200ms }
  - inject: neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last uplinkReleaseIndication
  - expect: { anna: { uplink: free } }
  - release: roamer

  # Each end lets go of a circuit that the other has released, and does not release it again.
  - expect: { roamer: { state: listening, uplink: free } }
  - inject: neighbour -> msc REL circuit=last call=drivers cause=networkFailure
  - expectNo: [msc -> neighbour REL]
    for: 50ms
  - press: anna
  - expect: { anna: talking, roamer: { uplink: free } }
  - expectNo: [msc -> neighbour FORWARD_GROUP_CALL_SIGNALLING]
    for: 50ms
  - inject: msc -> neighbour REL circuit=last call=drivers cause=networkFailure
  - expect: { roamer: idle, anna: talking, drivers: { cells: [here, next, yonder] } }
