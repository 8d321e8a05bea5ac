name: Where no talker may be on the group channel, one without a key loses the uplink of a ciphered call
topology: ../../topologies/three-msc.yaml
override: { network: { priorityAccess: groupChannel } }
only: virtual
covers: [SEC-3, PRI-3]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking }
  - release: shunter1
  - kill: west-vlr
  - wait: 3s
  - press: shunter2
  - expect: { shunter2: { state: listening, cause: released }, yardmaster: { uplink: free } }
  - expectNo: [west -> west-1 ASSIGNMENT_REQUEST]

  # The MSC still has the key of the caller.
  - press: shunter1
  - expect: { shunter1: { state: talking, channel: dedicated } }
