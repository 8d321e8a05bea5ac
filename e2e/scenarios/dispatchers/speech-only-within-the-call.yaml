# 11.3.7.2, proto/speech.proto: a called dispatcher does not start as talking, and speech flows only on a call's present legs.
name: An anchor sends speech to no relay before its IAM, and takes none after the release
topology: ../../topologies/two-areas.yaml
override:
  groupCalls:
    drivers: { cells: [here, border], dispatchers: { called: [controller] } }
    yard: { cells: [here, next] }
only: virtual
covers: [DIS-5, DIS-8, CALL-7]
steps:
  - delay: { between: [neighbour, neighbour-gcr], by: 400ms }
  - call: { by: anna, group: 200 }
  - expect: { controller: connected }
  - speak: { by: controller, for: 400ms }
  - { expectNoRecord: [{ record: dropped, element: neighbour }], for: 500ms }
  - expect: { anna: talking }
  - assign: { by: anna, channel: group }
  - expectFlow: [msc -> home SET_PARAMETER downlinkAttached=false]
  - expectNo: [msc -> home SET_PARAMETER downlinkAttached]
  - delay: { between: [msc, home], by: 300ms }
  - speak: { by: anna, for: 1500ms }
  - expect: { controller: { hears: [anna] } }
  - dtmf: { by: controller, digits: "#9" }
  - expect: { drivers: none }
  - wait: 100ms
  - heal: [msc, home]
  - expectRecord: [{ record: dropped, element: msc, reason: rtpUnknownStream }]
  - expect: { anna: idle }
  - wait: 2s

  # A call without a caller has no IMSI to tell, and a BSS outside the area is no loss to it.
  - heal: [neighbour, neighbour-gcr]
  - dial: { by: controller, to: drivers }
  - expect: { controller: connected }
  - { expectNo: [msc -> neighbour FORWARD_GROUP_CALL_SIGNALLING], beyond: 1 }
  - kill: away
  - start: away
  - dtmf: { by: controller, digits: "#9" }
  - expect: { drivers: none, controller: idle }

  # More bad news does not start Txx anew for a call that has no cell.
  - dial: { by: controller, to: yard }
  - expect: { controller: connected }
  - together: [failCell: here, failCell: next]
  - wait: 1s
  - kill: home
  - start: home
  - together: [failCell: here, failCell: next]
  - { expect: { yard: none }, within: 4s }
