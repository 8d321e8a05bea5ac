# 11.3.1.5 leaves a telephone call's failures to ordinary call handling. The limits are in docs/dispatchers.md.
name: A telephone call fails with its cause when the mobile, its MSC or the HLR cannot be reached
topology: ../../topologies/control-room.yaml
only: virtual
covers: [NOT-5, DIS-1]
steps:
  # Paging stops when the caller hangs up, and never starts if it does so while the HLR is asked.
  - loseRadio: driver2
  - dial: { by: driver1, to: driver2 }
  - expectFlow: [&page north -> north-1 PAGING imsi=driver2 reason=call priority=1 groupIds=200]
  - hangUp: driver1
  - { expectNo: [*page], for: 2s }
  - delay: { between: [north, hlr], by: 1200ms }
  - dial: { by: driver1, to: driver2 }
  - expectFlow: [north -> hlr SEND_ROUTING_INFO]
  - hangUp: driver1
  - { expectNo: [*page], for: 3s }

  # The loss of another link fails no question to the HLR.
  - together: [dial: { by: driver1, to: visitor }, kill: west]
  - expectFlow: [hlr -> north SEND_ROUTING_INFO_RES msc=west, north -> north-1 RELEASE cause=congestion]
  - expect: { driver1: idle }
  - heal: [north, hlr]
  - cut: [north, hlr]
  - dial: { by: driver1, to: driver3 }
  - expectFlow: [north -> north-1 RELEASE cause=networkFailure]
  - expect: { driver1: idle }
  - dial: { by: driver1, to: driver3 }
  - expectFlow: [north -> north-1 RELEASE cause=congestion]
    within: 200ms

  # A mobile that does not answer is paged for a minute.
  - heal: [north, hlr]
  - wait: 3s
  - dial: { by: driver1, to: driver2 }
  - expectFlow: [*page]
  - { expectNo: [*page], beyond: 2, for: 2s, since: action }
  - { expectNo: [north -> north-1 RELEASE], for: 60s, since: action }
  - { expectFlow: [north -> north-1 RELEASE cause=absentSubscriber], within: 60300ms, since: action }
  - { expectNo: [*page], beyond: 60 }
  - { expectNo: [north -> hlr SEND_ROUTING_INFO], beyond: 1, for: 0s }
