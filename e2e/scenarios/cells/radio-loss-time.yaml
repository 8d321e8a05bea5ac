# 4.2.2.2, fig. 6c, 6e: a talker is given up after `radioLoss` without contact, and not while it has contact.
name: A silent talker or telephone is given up after the time for radio loss
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { radioLoss: 1s } } }
covers: [UP-9]
steps:
  - call: { by: anna, group: 200 }
  - dial: { by: visitor, to: friend }
  - expect: { anna: talking, friend: { paged: call } }
  - answer: friend
  - expect: { anna: talking, visitor: dedicated, friend: dedicated }
    for: 1500ms
  - together: [loseRadio: anna, loseRadio: visitor]
  - { expectNo: [home -> msc UPLINK_RELEASE_INDICATION, home -> msc CLEAR_REQUEST], for: 600ms, since: action }
  - { expectFlow: [&lost home -> msc UPLINK_RELEASE_INDICATION cause=radioInterfaceFailure], within: 2s, since: action }
  - { expectFlow: [&gone home -> msc CLEAR_REQUEST cause=radioInterfaceFailure], within: 2s, since: action }
  - expect: { ben: { uplink: free }, friend: { state: idle, cause: released }, visitor: { state: idle, cause: radioLost } }
  - { expectNo: [*lost, *gone], beyond: 1, for: 300ms }
