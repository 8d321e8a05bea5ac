# Fig. 7e 2, 13.1.2, 13.1.4: after a match no token goes out until Tbb, and T1 then starts afresh.
name: The next token follows a match after Tbb, and the one after that a whole T1 later
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { t1: 1s, tbb: 700ms } }, groupCalls: { drivers: { ciphered: true } } }
covers: [SEC-6, SEC-4, PRI-6]
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, ben: { talkerPriority: normal } }
  - expectFlow: [&token home -> next UPLINK_BUSY token ciphered, *token]
  - press: { by: ben, priority: privileged }
  - expect: { ben: talking }
  - { expectNo: [*token], for: 650ms, since: action }
  - { expectFlow: [home -> next UPLINK_BUSY token talkerPriority=privileged], within: 1500ms, since: action }
  - { expectFlow: [*token, *token], within: 2700ms, since: action }
