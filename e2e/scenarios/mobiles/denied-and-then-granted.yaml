# 42.068 4 e: a denied request is never granted later. If its burst gets a grant all the same, the mobile hands that back.
name: A mobile hands back the grant for a request that it has shown as denied
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [UP-5, UP-3]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { dave: { uplink: free }, ben: { uplink: free } }
  # Ben's burst arrives after Dave's short turn, whose UPLINK_BUSY reaches him after his press.
  - delay: { between: [mobiles, home], by: 300ms }
  - press: dave
  - expect: { dave: talking }
  - wait: 100ms
  - together: [press: ben, release: dave]
  - expect: { ben: { state: listening, cause: busy } }
  - expectFlow: [home -> here VGCS_UPLINK_GRANT, ben -> home UPLINK_RELEASE turn cause=normalClearing, home -> msc UPLINK_RELEASE_INDICATION cause=callControl]
  - { expect: { dave: { uplink: free } }, within: 400ms }
  - { expectNo: [ben -> home TALKER_INDICATION], for: 1ms }
  - { expect: { ben: listening }, within: 0s, for: 1s }
