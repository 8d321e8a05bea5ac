# 4.2.2.1, fig. 4: a talker with an early grant may speak at once. Its messages follow UPLINK_REQUEST_CONFIRM, if its turn still stands.
name: An early talker is heard from its grant on, and its messages wait for the acknowledgement
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [UP-1]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking }
  - release: anna
  - expect: { anna: { uplink: free }, dave: { uplink: free } }
  - delay: { between: [msc, home], by: 600ms }
  - press: anna
  - expect: { anna: talking }
  - speak: { by: anna, for: 500ms }
  - { expect: { dave: { hears: [anna] } }, within: 1100ms }
  - release: anna
  - wait: 2s

  - press: anna
  - expect: { anna: talking }
  - end: anna
  - expectFlow: [anna -> home TERMINATION_REQUEST]
  - release: anna
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION, home -> msc UPLINK_REQUEST_CONFIRM]
  - { expectNo: [home -> msc TERMINATION_REQUEST], for: 50ms }
  - wait: 2s

  - press: anna
  - expect: { anna: talking }
  - end: anna
  - expectFlow: [home -> msc UPLINK_REQUEST_CONFIRM, home -> msc TERMINATION_REQUEST]
  - expect: { drivers: none }
