# 11.5: a relay supervises the group call number that it has given out, and its caller's connection to the anchor.
name: A relay gives up on an anchor whose link stays up
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { linkLoss: 100s } } }
only: virtual
covers: [CALL-12, CALL-3, CALL-2]
steps:
  - delay: { between: [west, west-gcr], by: 100ms }
  - call: { by: driver1, group: 200 }
  - expectFlow: [west -> west-gcr VGCS_ATR_REQ]
  - cut: [north, west]
  - { expectNo: [&abort west -> north ABORT cause=timerExpiry], for: 30s, since: action }
  - expectFlow: [*abort, west -> west-vlr RELEASE_GROUP_CALL_NUMBER, west -> west-gcr VGCS_TERMIN]
    within: 500ms
  - heal: [north, west]
  - expectFlow: [north -> west IAM, west -> north REL call=drivers cause=noSuchCall]
    within: 40s
  - expectFlow: [north -> west REL cause=timerExpiry]
  - expect: { driver1: talking, driver4: idle }
  - end: driver1
  - expect: { drivers: none, driver3: idle }

  # Txx and 15 s.
  - cut: [north, south]
  - call: { by: driver3, group: 200 }
  - { expectNo: [&clear south -> south-1 CLEAR_COMMAND cause=timerExpiry], for: 18s, since: action }
  - { expectFlow: [*clear], within: 18200ms, since: action }
  - expectFlow: [south -> north REL cause=timerExpiry, south -> south-gcr VGCS_TERMIN]
  - heal: [north, south]
  - expectFlow: [north -> north-gcr VGCS_ATR_REQ, north -> north-gcr VGCS_TERMIN]
    within: 40s
  - expectNo: [north -> any PREPARE_GROUP_CALL, north -> south REL]

  # Neither timer outlives its answer.
  - call: { by: driver3, group: 200 }
  - expect: { driver3: { state: talking, channel: dedicated }, driver4: listening }
    for: 31s
