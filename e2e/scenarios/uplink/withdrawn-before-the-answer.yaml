# 11.4: the MSC may acknowledge a request that has been withdrawn meanwhile. It has pre-empted the talker all the same, and the uplink ends free.
name: A priority request that is withdrawn on its way is never granted
topology: ../../topologies/one-msc.yaml
covers: [UP-6, PRI-2]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, cleo: { uplink: busy } }
  - delay: { between: [msc, home], by: 400ms }
  - press: { by: cleo, priority: emergency }
  - expectFlow: [home -> msc UPLINK_REQUEST]
  - release: cleo
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION cause=callControl, msc -> home UPLINK_REQUEST_ACKNOWLEDGE]
  - expect:
      anna: { state: listening, cause: preempted, uplink: free }
      cleo: { state: listening, cause: none, uplink: free, emergency: true }
      dave: { uplink: free }
  - { expectNo: [home -> any VGCS_UPLINK_GRANT, home -> msc UPLINK_REQUEST_CONFIRM], for: 100ms }
  - { expectNo: [home -> msc UPLINK_RELEASE_INDICATION], beyond: 1, for: 1ms }
