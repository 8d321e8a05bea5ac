# 11.3.1.4, 42.068 4 h: a mobile leaves a request, a turn or a telephone call for a higher call, and for no other.
name: A request is pre-empted by a higher call only, and fails when its own call ends
topology: ../../topologies/one-msc.yaml
override: { groupCalls: { yard: { priority: 2 } } }
only: virtual
covers: [NOT-4, UP-5, NOT-5]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { anna: { uplink: free } }
  - call: { by: foreman, group: 300 }
  - { expect: { anna: { call: drivers, notified: [yard], cause: none } }, for: 200ms }
  - delay: { between: [msc, home], by: 400ms }
  - call: { by: guard, group: 299 }
  - expectFlow: [msc -> home VGCS_SETUP call=alarm]
  - press: { by: anna, priority: privileged }
  - expect: { anna: { state: listening, call: alarm, cause: preempted } }
  - expectFlow: [anna -> home UPLINK_RELEASE]
  - wait: 2s
  - together: [end: guard, end: foreman]
  - expect: { anna: { call: drivers, uplink: free, notified: [] } }

  # A paging is shown to a mobile that is asking.
  - dial: { by: friend, to: anna }
  - expectFlow: [msc -> home PAGING]
  - press: { by: anna, priority: privileged }
  - { expect: { anna: { state: requesting, paged: call } }, within: 500ms }
  - expect: { anna: { state: talking, paged: call } }
  - together: [release: anna, hangUp: friend]
  - { expect: { anna: { paged: call } }, within: 0s, for: 1500ms }
  - { expect: { anna: { paged: none } }, within: 1500ms }

  - dtmf: { by: controller, digits: "#9" }
  - expectFlow: [msc -> home CLEAR_COMMAND]
  - press: { by: anna, priority: privileged }
  - expect: { anna: { state: idle, cause: noSuchCall }, ben: { state: idle, cause: none } }
    within: 500ms
