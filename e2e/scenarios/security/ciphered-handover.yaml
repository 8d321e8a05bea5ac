name: A talker's new dedicated channel is ciphered from its first frame, and the talker is challenged on it
topology: ../../topologies/three-msc.yaml
override: { network: { priorityAccess: groupChannel }, groupCalls: { drivers: { ciphered: true } } }
covers: [SEC-3, NOT-14, PRI-3]
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver2: listening }
  - move: { by: driver1, to: s1 }
  - expectFlow:
      - south -> south-1 ASSIGNMENT_REQUEST dedicated
      - south-1 -> driver1 PHYSICAL_INFORMATION dedicated challenge
      - driver1 -> south-1 AUTHENTICATION_RESPONSE channel=dedicated
  - speak: { by: driver1, for: 2s }
  - expect: { driver1: { state: talking, channel: dedicated }, driver2: { hears: [driver1] } }
  - end: driver1
  - expect: { drivers: none }
