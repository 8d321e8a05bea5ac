name: A mobile is not denied by its own turn or request, at any priority, on either channel or in the next cell
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [UP-5, UP-6]
steps:
  # During set-up, a second press takes the release back.
  - call: { by: driver1, group: 200 }
  - release: driver1
  - press: driver1
  - expect: { driver1: { state: talking, channel: dedicated }, foreman: { uplink: busy } }
    for: 500ms

  - release: driver1
  - press: driver1
  - expect: { driver1: { state: talking, channel: group } }
    for: 500ms

  - delay: { between: [mobiles, south-1], by: 20ms }
  - press: { by: foreman, priority: privileged }
  - expectFlow: [south-1 -> s2 VGCS_UPLINK_GRANT]
  - release: foreman
  - press: { by: foreman, priority: privileged }
  - expect: { foreman: talking }
    for: 500ms

  - release: foreman
  - move: { by: foreman, to: s3 }
  - press: foreman
  - expect: { foreman: { state: talking, cell: s3 } }
    for: 500ms
