name: Three priorities at once, the highest on the slowest path, which asks again and wins
topology: ../../topologies/three-msc.yaml
covers: [PRI-1, PRI-6]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver2: { uplink: free }, foreman: { uplink: free }, supervisor: { uplink: free } }

  - delay: { between: [north, south], by: 100ms }
  - delay: { between: [north, west], by: 300ms }
  - together:
      - press: driver2
      - press: { by: foreman, priority: privileged }
      - press: { by: supervisor, priority: emergency }
  - expect: { foreman: talking, driver2: { state: listening, cause: preempted } }
  - expect: { supervisor: talking, foreman: { state: listening, cause: preempted, talkerPriority: emergency } }
  - expectFlow: [west-1 -> w1 UPLINK_BUSY talkerPriority=normal, supervisor -> west-1 CHANNEL_REQUEST]
