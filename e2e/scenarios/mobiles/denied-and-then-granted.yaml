# 42.068 4 e: a denied request is never granted later. If its burst gets a grant all the same, the mobile hands that back.
name: A mobile hands back the grant for a request that it has shown as denied
topology: ../../topologies/one-msc.yaml
override: { network: { fleets: 2 } }
only: virtual
covers: [UP-5, UP-3]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { anna: { uplink: free }, ben: { uplink: free } }
  # Ben is in the second fleet. His burst arrives after Anna's short turn, and her UPLINK_BUSY reaches him after his press.
  - delay: { between: [mobiles-2, home], by: 300ms }
  - press: anna
  - expect: { anna: talking }
  - wait: 100ms
  - together: [press: ben, release: anna]
  - expect: { ben: { state: listening, cause: busy } }
  - expectFlow: [home -> here VGCS_UPLINK_GRANT, ben -> home UPLINK_RELEASE turn cause=normalClearing, home -> msc UPLINK_RELEASE_INDICATION cause=callControl]
  - { expect: { anna: { uplink: free } }, within: 400ms }
  - { expectNo: [ben -> home TALKER_INDICATION], for: 1ms }
  - { expect: { ben: listening }, within: 0s, for: 1s }
