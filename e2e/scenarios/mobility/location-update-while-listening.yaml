# 4.2.6: a listener leaves the group channel for any transaction, a location update too, and comes back afterwards.
name: A listener hears nothing while it updates its location
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-2]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: listening }
  - delay: { between: [south-vlr, hlr], by: 500ms }
  - speak: { by: driver1, for: 5s }
  - move: { by: driver2, to: s1 }
  - expectFlow: [driver2 -> south-1 LOCATION_UPDATING_REQUEST]
  - wait: 600ms
  - expect: { driver2: { registered: false, hears: [] } }
    within: 0s
  - expect: { driver2: { state: listening, registered: true, hears: [driver1] } }
