# 4.2.2.1, fig. 4, 4d: what the BSS tells the MSC of a request, and the cells of the uplink.
name: The MSC is told the cell of a request, and only that cell sees its grant and its reference
topology: ../../topologies/one-msc.yaml
covers: [UP-1, UP-8, PRI-2, PRI-4]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { cleo: { uplink: free }, anna: { uplink: free } }
  - press: cleo
  - expectFlow:
      - home -> msc UPLINK_REQUEST handover=false
      - home -> msc UPLINK_REQUEST_CONFIRM cell=next identity dedicated=false
  - expectFlow: [home -> next VGCS_UPLINK_GRANT identifyOnly=false, home -> next UPLINK_BUSY access talkerPriority=normal]
  - expect: { cleo: talking, anna: { uplink: busy, talkerPriority: normal } }
  - expectNo: [home -> here VGCS_UPLINK_GRANT, home -> here UPLINK_BUSY access, home -> any UPLINK_BUSY token]
    for: 100ms

  - press: { by: anna, priority: privileged }
  - expectFlow:
      - home -> anna CHANNEL_RELEASE cause=normalClearing
      - home -> msc UPLINK_REQUEST cell=here talkerPriority=privileged identity
      - home -> cleo UPLINK_RELEASE cause=preemption
  - expect: { anna: talking, cleo: { state: listening, cause: preempted, talkerInfo: Anna } }
  - expectNo: [home -> cleo ADDITIONAL_INFO, any -> any UPLINK_FREE, home -> msc UPLINK_RELEASE_INDICATION]
    for: 100ms
  - release: anna
  - expectFlow: [home -> msc UPLINK_RELEASE_INDICATION cause=callControl]
  - expect: { cleo: { uplink: free, talkerInfo: none, talkerPriority: none } }
