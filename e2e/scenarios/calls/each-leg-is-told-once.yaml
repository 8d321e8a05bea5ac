# Figures 2, 3 and 7, with the fields that proto/map.proto and proto/isup.proto give each message.
name: Each relay and BSS is told once what it needs of a set-up and a release, and nothing that it has said itself
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [CALL-2, CALL-3, CALL-8, CALL-10, PRI-11]
steps:
  - call: { by: driver3, group: 200 }
  - expect: { driver3: talking, driver4: { talkerInfo: Train 815 } }
  - expectFlow:
      - south -> north IAM use=callerLink called=4918355010001200 calling=18355010001200 priority=3 imsi=driver3
      - north -> south IAM use=relayLeg calling=4918355010001200 turn
      - south -> north SEND_GROUP_CALL_END_SIGNAL imsi=driver3 noCell=false
      - north -> south ANM call=drivers
  - expectFlow:
      - north -> west IAM use=relayLeg turn=none
      - west -> north ANM call=drivers
      - west -> north SEND_GROUP_CALL_END_SIGNAL imsi=none
      - &caller north -> west FORWARD_GROUP_CALL_SIGNALLING imsi=driver3
  - expectFlow: [south -> south-1 ASSIGNMENT_REQUEST dedicated caller]
  - expectRecord: [{ record: talker, element: south, imsi: driver3, cell: s1, talkerPriority: normal }]
  - expectNo:
      - north -> south FORWARD_GROUP_CALL_SIGNALLING imsi
      - north -> south FORWARD_GROUP_CALL_SIGNALLING additionalInfo
      - north -> any FORWARD_GROUP_CALL_SIGNALLING stateAttributes
      - west -> north PROCESS_GROUP_CALL_SIGNALLING
      - south -> south-1 UPLINK_SEIZED_COMMAND
      - south -> any UPLINK_RELEASE_COMMAND
      - west -> any UPLINK_RELEASE_COMMAND
      - any -> any SET_PARAMETER
      - any -> hlr READY_FOR_SM
      - any -> any VGCS_TERMIN
  - expectNo:
      - *caller
      - south -> south-1 ASSIGNMENT_REQUEST
      - south -> south-1 CONNECT
      - south -> south-1 AUTHENTICATION_REQUEST
      - south -> south-2 UPLINK_SEIZED_COMMAND
      - north -> north-1 UPLINK_SEIZED_COMMAND
      - west -> west-1 UPLINK_SEIZED_COMMAND
      - west -> west-1 VGCS_ADDITIONAL_INFO
      - south -> south-2 VGCS_ADDITIONAL_INFO
      - west -> west-vlr RELEASE_GROUP_CALL_NUMBER
    beyond: 1

  - release: driver3
  - expectFlow:
      - south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkReleaseIndication cause=callControl
      - north -> south REL cause=normalClearing
  - expectFlow: [south -> south-1 CLEAR_COMMAND connection cause=callControl]
  - expectFlow: [north -> west FORWARD_GROUP_CALL_SIGNALLING uplinkReleaseIndication, west -> west-1 UPLINK_RELEASE_COMMAND cause=callControl]
  - expectNo:
      - south -> north REL
      - north -> south FORWARD_GROUP_CALL_SIGNALLING
      - south -> south-1 UPLINK_RELEASE_COMMAND
      - south -> south-1 TERMINATION
      - any -> any VGCS_TERMIN
  - { expectNo: [south -> north PROCESS_GROUP_CALL_SIGNALLING], beyond: 1 }

  # A turn on the group channel has no channel to cipher or to clear.
  - press: driver2
  - expect: { driver2: talking }
  - expectFlow: [north -> north-2 AUTHENTICATION_REQUEST]
  - expectFlow: [north -> north-2 SET_PARAMETER downlinkAttached=false]
  - expectNo:
      - north -> north-2 CIPHER_MODE_COMMAND
      - north -> north-2 ASSIGNMENT_REQUEST
      - north -> north-2 UPLINK_SEIZED_COMMAND
      - any -> any VGCS_ADDITIONAL_INFO
      - north -> any FORWARD_GROUP_CALL_SIGNALLING imsi
  - release: driver2
  - expect: { driver3: { uplink: free } }
  - expectNo: [north -> north-2 CLEAR_COMMAND, north -> north-2 UPLINK_RELEASE_COMMAND, north -> any REL]

  - press: driver3
  - expect: { driver3: talking }
  - expectFlow: [south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkRequest talkerPriority=none handover=false]
  - expectNo: [south -> south-1 AUTHENTICATION_REQUEST, south -> south-1 UPLINK_SEIZED_COMMAND, south -> south-1 UPLINK_RELEASE_COMMAND]
  - end: driver3
  - expectFlow:
      - south -> north PROCESS_GROUP_CALL_SIGNALLING releaseGroupCall imsi=driver3
      - north -> south SEND_GROUP_CALL_END_SIGNAL_ACK cause=normalClearing
      - north -> south REL cause=normalClearing
  - expectFlow:
      - south -> south-1 TERMINATION cause=normalClearing
      - south -> south-1 CLEAR_COMMAND cell=s1 cause=callControl
      - south -> south-1 CLEAR_COMMAND cell=none connection=none cause=callControl
  - expectNo: [south -> north REL, any -> any ABORT, any -> any UPLINK_RELEASE_COMMAND]
  - { expectNo: [south -> south-gcr VGCS_TERMIN, north -> north-gcr VGCS_TERMIN, north -> south REL], beyond: 1 }

  # The anchor's own caller, on its dedicated channel.
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver4: { talkerInfo: Train 4711 } }
  - expectRecord: [{ record: talker, element: north, imsi: driver1, cell: n1 }]
  - expectFlow: [north -> south FORWARD_GROUP_CALL_SIGNALLING imsi=driver1]
  - expectNo: [north -> north-1 UPLINK_SEIZED_COMMAND, north -> any ANM, north -> any IAM turn, any -> north SEND_GROUP_CALL_END_SIGNAL imsi]
  - end: driver1
  - expectFlow: [north -> north-1 TERMINATION cause=normalClearing, north -> north-1 CLEAR_COMMAND connection cause=callControl]
  - expect: { drivers: none }
