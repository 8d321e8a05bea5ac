# 11.4, 11.5, proto/a-interface.proto. Each part goes with the scenario that it names.
name: An MSC passes over a BSS's word on calls, turns and connections in which it has no part
topology: ../../topologies/two-areas.yaml
override:
  mscs: { msc: { bss: { spare: { cells: [siding] } } } }
  groupCalls: { works: { groupId: 400, areaId: 1, anchor: msc, cells: [yonder] } }
  subscribers: { foreman: { groups: [300, 400] } }
only: virtual
protobufOnly: A BSS can speak in BSSMAP only on an SCCP connection that it has, where nothing names a turn, another call or the order of location updates.
covers: [UP-1, UP-6, UP-11]
steps:
  # at-an-msc: a number that is opened again belongs to the newcomer.
  - inject: home -> msc CM_SERVICE_REQUEST connection=6 cell=here identity.imsi=anna
  - expectFlow: [msc -> home AUTHENTICATION_REQUEST connection=6]
  - inject: home -> msc PAGING_RESPONSE connection=6 cell=here identity.tmsi=1
  - expectFlow: [msc -> home CLEAR_COMMAND connection=6 cause=callControl, msc -> home IDENTITY_REQUEST connection=6]
  - inject: away -> msc HANDOVER_REQUEST connection=6 cell=yonder area=msc
  - expectFlow: [msc -> away CLEAR_COMMAND connection=6]
  - inject: home -> msc CLEAR_REQUEST connection=6 cause=radioInterfaceFailure
  - expectFlow: [msc -> home CLEAR_COMMAND connection=6 cause=radioInterfaceFailure]

  # at-an-msc: connections that were never opened.
  - inject: away -> msc HANDOVER_REQUEST connection=7 cell=yonder area=nowhere
  - expectFlow: [msc -> away CLEAR_COMMAND connection=7]
  - together:
      - inject: home -> msc HANDOVER_PERFORMED connection=8 cell=next
      - inject: home -> msc SETUP connection=8 groupId=200
      - inject: home -> msc CLEAR_REQUEST connection=8
  - { expectNo: [msc -> home CLEAR_COMMAND connection=8], for: 50ms }
  - { expectNoRecord: [{ record: dropped, element: msc }], for: 0s }

  # at-an-msc, of-a-bss: calls that are not up or not in this BSS, and messages that no BSS sends.
  - inject: home -> msc VGCS_TERMIN
  - expectRecord: [&unexpected { record: dropped, element: msc, reason: unexpected }]
  - inject: home -> msc PAGING imsi=anna
  - expectRecord: [*unexpected]
  - inject: home -> msc UPLINK_REQUEST call=drivers instance=7 turn=7 cell=here
  - expectFlow: [msc -> home UPLINK_REJECT_COMMAND turn=7 cause=noSuchCall]
  - inject: home -> msc UPLINK_RELEASE_INDICATION call=drivers instance=7 turn=7 cell=here
  - expectRecord: [&stale { record: dropped, element: msc, reason: noSuchCall }]
  - inject: home -> msc EMERGENCY_RESET_COMMAND call=drivers instance=7
  - expectRecord: [*stale]
  - call: { by: foreman, group: 400 }
  - expect: { foreman: talking }
  - inject: away -> msc EMERGENCY_RESET_COMMAND call=works instance=last
  - expectRecord: [*unexpected]
  - inject: home -> msc EMERGENCY_RESET_COMMAND call=works instance=last
  - expectRecord: [*stale]
  - inject: home -> msc UPLINK_REQUEST call=works instance=last turn=7 cell=here
  - expectFlow: [msc -> home UPLINK_REJECT_COMMAND cause=noSuchCall]
  - end: foreman
  - expect: { works: none }

  # at-an-msc: in a call that is up, another life, another BSS's cell and another BSS's talker.
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, dave: { uplink: busy } }
  - together:
      - inject: spare -> msc VGCS_SETUP call=drivers instance=last
      - inject: home -> msc VGCS_SETUP call=drivers instance=5
      - inject: home -> msc VGCS_SETUP call=drivers instance=last
      - inject: home -> msc CLEAR_REQUEST
      - inject: spare -> msc CLEAR_REQUEST call=drivers cell=here
      - inject: home -> msc CLEAR_REQUEST call=drivers
      - inject: home -> msc CLEAR_REQUEST call=drivers cell=outside
      - inject: home -> msc VGCS_ASSIGNMENT_RESULT call=drivers instance=last cell=outside
      - inject: away -> msc TERMINATION_REQUEST connection=last call=drivers
      - inject: away -> msc HANDOVER_REQUEST connection=last cell=yonder area=msc
  - expectRecord: [*stale, *stale, *stale, *stale]
  - expectRecord: [*unexpected]
  - { expect: { anna: talking, drivers: { cells: [here, next, yonder, border] } }, for: 200ms }
  - { expectNo: [msc -> home CLEAR_COMMAND, msc -> away HANDOVER_ACKNOWLEDGE], for: 0s }
  - end: anna
  - expect: { drivers: none, anna: idle }

  # of-a-bss: a BSS clears no other's cell, nor the whole call.
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, anna: { uplink: free }, dave: { uplink: free } }
  - inject: home -> msc CLEAR_REQUEST call=drivers cell=yonder cause=equipmentFailure
  - expectNo: [&cleared msc -> any CLEAR_COMMAND]
  - inject: home -> msc CLEAR_REQUEST call=drivers cause=equipmentFailure
  - expectNo: [*cleared]

  # stray-releases-at-a-relay: the release of another turn is none of this one.
  - inject: abroad -> neighbour UPLINK_REQUEST call=drivers instance=last turn=7 cell=border
  - expectFlow: [neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING uplinkRequest]
  - inject: abroad -> neighbour UPLINK_RELEASE_INDICATION call=drivers instance=last turn=8 cell=border cause=callControl
  - { expectNo: [neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING], for: 100ms }
  - inject: abroad -> neighbour UPLINK_RELEASE_INDICATION call=drivers instance=last turn=7 cell=border cause=callControl
  - expect: { anna: { uplink: free } }

  # of-a-bss: only the talker's own BSS speaks on its connection, and does not hand it over to itself.
  - press: anna
  - expect: { anna: talking, dave: { uplink: busy } }
  - wait: 200ms
  - inject: away -> msc TERMINATION_REQUEST connection=last call=drivers
  - expectNo: [msc -> any TERMINATION_REJECT]
  - expectNoRecord: [*unexpected]
  - inject: home -> msc HANDOVER_REQUEST connection=last cell=next area=msc
  - expectFlow: [msc -> home CLEAR_COMMAND connection cause=callControl]
  - expectNo: [msc -> home HANDOVER_ACKNOWLEDGE]

  # of-a-register: of two updates of one mobile the later counts, whichever arrives first.
  - delay: { between: [msc, msc-vlr], by: 100ms }
  - inject: home -> msc LOCATION_UPDATING_REQUEST connection=7 imsi=001019999999999 sequence=20
  - inject: home -> msc LOCATION_UPDATING_REQUEST connection=8 imsi=001019999999999 sequence=10
  - expectFlow: [msc -> home LOCATION_UPDATING_REJECT connection=8 sequence=10 cause=callControl]
  - inject: home -> msc LOCATION_UPDATING_REQUEST connection=9 imsi=001019999999999 sequence=20
  - expectFlow: [msc -> home LOCATION_UPDATING_REJECT connection=7 cause=callControl]
  - inject: msc-vlr -> msc UPDATE_LOCATION_AREA_ACK imsi=001019999999999 sequence=20
  - expectFlow: [msc -> home LOCATION_UPDATING_REJECT connection=9 cause=networkFailure]
  - { expectNo: [msc -> home LOCATION_UPDATING_REJECT], beyond: 1 }
