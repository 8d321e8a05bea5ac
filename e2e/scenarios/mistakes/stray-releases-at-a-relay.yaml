# 11.5: a relay passes on a release only for a turn that the releasing BSS has, and only once.
name: A relay tells its anchor of no release that is not one, and its BSSs of no talker who is not one
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [UP-6, PRI-11]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, driver3: { uplink: free } }
  - inject: north -> south FORWARD_GROUP_CALL_SIGNALLING call=drivers instance=last turn=7 additionalInfo=Nobody
  - expectNo: [&info south -> any VGCS_ADDITIONAL_INFO]
  - delay: { between: [north, south], by: 900ms }
  - delay: { between: [south, south-1], by: 1ms }
  - inject: south-1 -> south UPLINK_REQUEST call=drivers instance=last turn=7 cell=s1
  - expectFlow: [south -> south-2 UPLINK_SEIZED_COMMAND turn=7]
  - inject: south-2 -> south UPLINK_RELEASE_INDICATION call=drivers instance=last turn=7 cell=s3 cause=callControl
  - { expectNo: [&release south -> north PROCESS_GROUP_CALL_SIGNALLING], for: 100ms }
  - inject: &own south-1 -> south UPLINK_RELEASE_INDICATION call=drivers instance=last turn=7 cell=s1 cause=callControl
  - expectFlow: [south -> north PROCESS_GROUP_CALL_SIGNALLING uplinkReleaseIndication turn=7]
  - expectFlow: [south -> south-2 UPLINK_RELEASE_COMMAND]
  - inject: *own
  - { expectNo: [*release], for: 100ms }
  - heal: [north, south]
  - wait: 2s

  # A turn that is held elsewhere is not this relay's to release.
  - press: driver1
  - expect: { driver3: { uplink: busy, talkerInfo: Train 4711 } }
  - inject: south-1 -> south UPLINK_RELEASE_INDICATION call=drivers instance=last turn=last cell=s1 cause=callControl
  - expectNo: [*release]
  - inject: north -> south FORWARD_GROUP_CALL_SIGNALLING call=drivers instance=last turn=7 additionalInfo=Nobody
  - expectNo: [*info]
  - inject: north -> south FORWARD_GROUP_CALL_SIGNALLING call=drivers instance=last turn=7 uplinkSeizedCommand
  - expectFlow: [south -> south-1 UPLINK_SEIZED_COMMAND turn=7 talkerPriority=normal emergency=false]

  # A BSS that returns is not told of a former talker.
  - kill: south-2
  - start: south-2
  - expectFlow: [south -> south-2 UPLINK_SEIZED_COMMAND turn=7]
  - expectNo: [*info]
  - inject: north -> south FORWARD_GROUP_CALL_SIGNALLING call=drivers instance=last
  - expectNo: [*info]
