# 7.3: in a ciphered call, the command that moves a talker to a dedicated channel carries the cipher setting; without a key the talker cannot be moved.
name: A talker of a ciphered call is not put on a clear channel while the VLR is away
topology: ../../topologies/three-msc.yaml
override: { network: { talkerChannel: dedicated } }
covers: [SEC-3, UP-12]
steps:
  - call: { by: shunter1, group: 500 }
  - expect: { shunter1: talking, yardmaster: { uplink: busy } }
  - release: shunter1
  - expect: { shunter2: { uplink: free } }
  - kill: west-vlr
  - wait: 3s
  - press: shunter2
  - expectNo: [west-1 -> shunter2 ASSIGNMENT_COMMAND dedicated=true challenge=none]
    for: 2s
