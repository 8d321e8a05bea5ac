name: "Figure 7e, 8: when an early grant loses, the token that came with it is replaced"
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { t1: 20s } }, groupCalls: { drivers: { ciphered: true } } }
only: virtual
covers: [SEC-4, UP-4]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking }
  - release: driver1
  - expect: { driver2: { uplink: free }, driver3: { uplink: free } }

  # The rule `token-renewed` compares the tokens.
  - delay: { between: [south, south-1], by: 100ms }
  - together: [press: driver2, press: driver3]
  - expectFlow:
      - south-1 -> s1 VGCS_UPLINK_GRANT
      - south-1 -> s1 UPLINK_BUSY token access
      - south-1 -> driver3 UPLINK_RELEASE
      - south-1 -> s1 UPLINK_BUSY token access=none
  - expect: { driver2: talking, driver3: { state: listening, cause: busy } }
  - wait: 2s
  - press: { by: foreman, priority: privileged }
  - expect: { foreman: talking }
