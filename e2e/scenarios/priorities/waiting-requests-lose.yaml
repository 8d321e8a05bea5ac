name: Requests that wait in a BSS are denied when a higher one wins
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [PRI-1, PRI-4]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { foreman: { uplink: free }, driver3: { uplink: free }, guard: { uplink: free } }

  # The MSC has the privileged request, and the normal one waits behind it without an early grant.
  - delay: { between: [south, south-1], by: 200ms }
  - press: { by: foreman, priority: privileged }
  - expectFlow: [south-1 -> south UPLINK_REQUEST talkerPriority=privileged]
  - together: [press: driver3, press: { by: guard, priority: emergency }]
  - expect: { guard: talking, foreman: { state: listening, cause: busy }, driver3: { state: listening, cause: busy } }
    for: 500ms
  - expectNo: [south-1 -> any VGCS_UPLINK_GRANT identifyOnly=false, south-1 -> south UPLINK_REQUEST]
