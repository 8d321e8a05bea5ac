# 11.4, 11.5: a lost link ends what was being set up over it, and nothing else.
name: A relay and an anchor lose each other at each stage of a set-up
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [CALL-12, CALL-2]
steps:
  - cut: [north, south]
  - call: { by: driver3, group: 200 }
  - expectFlow: [&refused south -> south-1 TERMINATION cause=networkFailure call=drivers, south -> south-gcr VGCS_TERMIN]
    within: 2200ms
  - expect: { driver3: idle }
  - call: { by: driver3, group: 200 }
  - expectFlow: [*refused, south -> south-gcr VGCS_TERMIN]
    within: 200ms
  - expectNo: [south -> north IAM]
  - heal: [north, south]
  - wait: 3s

  # The anchor is still asking its GCR.
  - delay: { between: [north, north-gcr], by: 1300ms }
  - call: { by: driver3, group: 200 }
  - expectFlow: [north -> north-gcr VGCS_ATR_REQ]
  - cut: [north, south]
  - expectFlow: [north-gcr -> north VGCS_ATR_RES attributes, north -> north-gcr VGCS_TERMIN]
  - expectNo: [north -> any VGCS_SETUP, north -> any PREPARE_GROUP_CALL]
  - heal: [north, south]
  - wait: 3s

  # Another MSC is lost meanwhile.
  - together: [call: { by: driver3, group: 200 }, kill: west]
  - expect: { driver3: talking, driver1: listening }
    within: 4s
  - heal: [north, north-gcr]
  - wait: 2s
  - end: driver3
  - expect: { drivers: none, driver1: idle }

  # The relay has given its number out.
  - delay: { between: [north, south], by: 200ms }
  - call: { by: driver1, group: 200 }
  - expectFlow: [south -> north PREPARE_GROUP_CALL_ACK groupCallNumber]
  - cut: [north, south]
  - expectFlow: [south -> south-vlr RELEASE_GROUP_CALL_NUMBER, south -> south-gcr VGCS_TERMIN]
    within: 2500ms
  - expect: { driver1: talking, driver3: idle }
