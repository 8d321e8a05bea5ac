name: A VLR and its MSC forget a subscriber who has left, and ignore a cancellation that its return has overtaken
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-2]
steps:
  - move: { by: driver2, to: s1 }
  - expect: { driver2: { registered: true } }
  - wait: 100ms

  # The guard's return is answered in the north while the cancellation waits on the cut link.
  - cut: [north-vlr, hlr]
  - move: { by: guard, to: s1 }
  - expectFlow: [hlr -> north-vlr CANCEL_LOCATION imsi=guard]
  - wait: 3s
  - move: { by: guard, to: n2 }
  - expect: { guard: { registered: true } }
  - move: { by: driver2, to: n3 }
  - expect: { driver2: { registered: false } }
    for: 300ms
  - heal: [north-vlr, hlr]
  - expectFlow: [north-vlr -> hlr HLR_RESTORE locations.imsi=guard, hlr -> south-vlr CANCEL_LOCATION imsi=guard]
  - expectNo: [north-vlr -> hlr HLR_RESTORE locations.imsi=driver2, hlr -> north-vlr CANCEL_LOCATION]
  - expect: { driver2: { registered: true } }

  # Here the MSC answers the return, and the VLR hears of it when its link is back.
  - cut: [north, north-vlr]
  - wait: 3s
  - together: [loseRadio: guard, regainRadio: guard]
  - expectFlow: [north -> north-1 LOCATION_UPDATING_ACCEPT]
    within: 200ms
  - heal: [north, north-vlr]
  - expectFlow: [north -> north-vlr VLR_RESTORE subscribers.imsi=guard, north-vlr -> hlr HLR_RESTORE locations.imsi=guard]
  - expectNo: [north-vlr -> hlr HLR_RESTORE locations.imsi=driver1, north -> north-vlr UPDATE_LOCATION_AREA]
  - cut: [north, north-vlr]
  - wait: 3s
  - heal: [north, north-vlr]
  - expectFlow: [north -> north-vlr VLR_RESTORE]
  - expectNo: [north-vlr -> hlr HLR_RESTORE]
  - call: { by: guard, group: 200 }
  - expect: { guard: talking }
