# 11.4, 11.5, proto/isup.proto: either end may release a relay's circuit, and REL is not answered.
name: A REL on a relay's circuit takes that relay out of the call, at whichever end it arrives
topology: ../../topologies/two-areas.yaml
override: { subscribers: { rita: { cell: border, groups: [200] } } }
only: virtual
covers: [CALL-12, CALL-10]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected, rita: { uplink: free } }
  - press: rita
  - expect: { rita: talking, anna: { uplink: busy } }

  # A call that a dispatcher has set up has no caller who may end it.
  - inject: neighbour -> msc PROCESS_GROUP_CALL_SIGNALLING call=drivers instance=last turn=last releaseGroupCall
  - { expect: { drivers: ongoing }, for: 100ms }
  - inject: neighbour -> msc REL circuit=last call=drivers cause=equipmentFailure
  - expect: { anna: { uplink: free }, drivers: ongoing }
  - expectNo: [msc -> neighbour REL, msc -> neighbour FORWARD_GROUP_CALL_SIGNALLING]

  # The anchor no longer carries its speech.
  - speak: { by: rita, for: 400ms }
  - { expect: { anna: { hears: [] }, controller: { hears: [] } }, for: 400ms }
  - expectRecord: [{ record: dropped, element: msc, reason: rtpUnknownStream }]

  - inject: msc -> neighbour REL circuit=last call=drivers cause=equipmentFailure
  - expectFlow: [neighbour -> abroad TERMINATION cause=equipmentFailure]
  - expectFlow: [neighbour -> neighbour-gcr VGCS_TERMIN]
  - expect: { rita: idle }
  - expectNo: [neighbour -> msc REL, neighbour -> msc ABORT]
