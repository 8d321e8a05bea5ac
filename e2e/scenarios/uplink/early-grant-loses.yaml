# 4.2.2.1, fig. 4: a mobile with an early grant is released when the uplink goes to another, and its cell then shows the winner.
name: An early grant gives way to an equal talker as busy, and to a higher one as pre-empted
topology: ../../topologies/one-msc.yaml
covers: [UP-4, PRI-1]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { ben: { uplink: free }, dave: { uplink: free } }
  - delay: { between: [msc, home], by: 400ms }
  - together: [press: ben, press: dave]
  - expectFlow: [home -> here VGCS_UPLINK_GRANT, home -> ben UPLINK_RELEASE cause=userBusy, home -> here UPLINK_BUSY access=none]
  - expect: { dave: talking, ben: { state: listening, cause: busy, talkerInfo: Dave } }
  - expectFlow: [msc -> home UPLINK_REJECT_COMMAND]
  - expectNo: [home -> any UPLINK_FREE, home -> msc UPLINK_REQUEST_CONFIRM]
    for: 500ms
  - release: dave
  - expect: { ben: { uplink: free }, dave: { uplink: free } }
  - together: [press: ben, press: { by: dave, priority: privileged }]
  - expectFlow: [home -> ben UPLINK_RELEASE cause=preemption]
  - expect: { dave: talking, ben: { state: listening, cause: preempted, talkerPriority: privileged } }
