name: A listener changes cell, BSS and MSC and stays in the call; the old VLR forgets it
topology: ../../topologies/three-msc.yaml
covers: [NOT-2]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver3: { uplink: busy }, foreman: listening, driver5: listening, driver4: listening }

  - move: { by: driver3, to: s2 }
  - move: { by: driver3, to: s3 }
  - move: { by: driver3, to: w1 }
  - expect: { driver3: { state: listening, call: drivers, cell: w1 } }
    within: 0s
    for: 200ms
  - expectFlow:
      - west -> west-vlr UPDATE_LOCATION_AREA
      - west-vlr -> hlr UPDATE_LOCATION
      - hlr -> south-vlr CANCEL_LOCATION
      - south-vlr -> south CANCEL_LOCATION
