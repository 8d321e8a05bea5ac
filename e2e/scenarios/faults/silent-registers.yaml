# 11.4, 11.5: what a register gives out for a set-up that has been given up goes back to it.
name: An MSC waits 15 s for a register whose link stays up, and gives back what comes later
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { linkLoss: 100s } } }
only: virtual
covers: [CALL-5, CALL-6]
steps:
  - cut: [north, north-gcr]
  - call: { by: driver1, group: 200 }
  - { expectNo: [&refused north -> north-1 TERMINATION cause=networkFailure], for: 15s, since: action }
  - { expectFlow: [*refused], within: 15200ms, since: action }
  - heal: [north, north-gcr]
  - expectFlow: [north-gcr -> north VGCS_ATR_RES attributes, north -> north-gcr VGCS_TERMIN call=drivers]
    within: 20s
  - expect: { drivers: none, driver1: idle }

  - cut: [west, west-vlr]
  - call: { by: driver1, group: 200 }
  - expectFlow: [west -> north PREPARE_GROUP_CALL_ACK cause=noGroupCallNumber]
    within: 15200ms
  - heal: [west, west-vlr]
  - expectFlow:
      - west-vlr -> west ALLOCATE_GROUP_CALL_NUMBER_ACK groupCallNumber
      - west -> west-vlr RELEASE_GROUP_CALL_NUMBER call=drivers
    within: 20s
  - expect: { driver1: talking, driver4: idle }

  # A refusal that comes late has marked nothing.
  - cut: [north, north-gcr]
  - dial: { by: controller, to: drivers }
  - expectFlow: [north -> controller REL cause=networkFailure]
    within: 15200ms
  - end: driver1
  - expect: { driver1: idle }
  - heal: [north, north-gcr]
  - expectFlow: [north-gcr -> north VGCS_ATR_RES cause=userBusy]
    within: 20s
  - expectNo: [north -> north-gcr VGCS_TERMIN]
