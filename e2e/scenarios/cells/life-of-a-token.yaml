# Fig. 7e, 13.1.2 to 13.1.5: a token is renewed with T1, spent by a match, and void once the uplink is free.
name: A token is good once, the next comes after Tbb, and none outlives a free uplink
topology: ../../topologies/scripted-bss.yaml
override:
  network: { timers: { t1: 2s, tbb: 500ms, ttv: 300ms }, bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 } }
  groupCalls: { works: { ciphered: true } }
  subscribers: { caller: { cell: far, groups: [400] } }
only: virtual
covers: [SEC-4, SEC-5, SEC-6, SEC-7]
steps:
  - call: { by: caller, group: 400 }
  - expect: { caller: talking }
  - release: caller
  - expectFlow: [home -> here UPLINK_FREE, away -> far UPLINK_FREE]
  - deafen: { who: msc, to: home }

  # A change of talker keeps the token, and T1 runs on.
  - &seized { inject: msc -> home UPLINK_SEIZED_COMMAND call=works instance=last turn=8 talkerPriority=normal }
  - expectFlow: [home -> here UPLINK_BUSY token]
  - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=1 access=1 identity.tmsi=1 talkerPriority=privileged token=5
  - expectRecord: [{ record: dropped, element: home, reason: badToken }]
  - inject: m-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=1 access=1 identity.tmsi=1 talkerPriority=privileged
  - expectRecord: [{ record: dropped, element: home, reason: badToken }]
  - wait: 1s
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works instance=last turn=9 talkerPriority=normal
  - { expectFlow: [&busy home -> here UPLINK_BUSY token, *busy], within: 1020ms }
  - inject: m-2 -> home PRIORITY_UPLINK_REQUEST call=works connection=2 access=2 identity.tmsi=2 talkerPriority=privileged token=last
  - expectFlow: [home -> msc UPLINK_REQUEST identity.tmsi=2]

  # After Tbb the cells show the request's priority, and the talker's again when the request is outbid.
  - { expectNo: [home -> here UPLINK_BUSY talkerPriority=privileged], for: 490ms }
  - expectFlow:
      - home -> here UPLINK_BUSY talkerPriority=privileged token access=2
      - home -> next UPLINK_BUSY talkerPriority=privileged access=none
    within: 20ms
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works instance=last talkerPriority=privileged
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works instance=last talkerPriority=normal
  - expectFlow: [home -> here UPLINK_BUSY talkerPriority=normal token]
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works instance=last turn=last cause=callControl
  - wait: 20ms

  # A free uplink ends Tbb, and the next talker has a token at once.
  - inject: m-3 -> home PRIORITY_UPLINK_REQUEST call=works connection=3 access=3 identity.tmsi=3 emergencyReset token=last
  - expectFlow: [home -> msc EMERGENCY_RESET_INDICATION]
  - &free { inject: msc -> home UPLINK_RELEASE_COMMAND call=works instance=last cause=callControl }
  - expectFlow: [home -> here UPLINK_FREE]
  - *seized
  - { expectFlow: [*busy], within: 20ms }
  - { expectNo: [home -> here UPLINK_BUSY], beyond: 1, for: 1900ms }
  - *free
  - expectFlow: [home -> here UPLINK_FREE]
  - inject: m-4 -> home PRIORITY_UPLINK_REQUEST call=works connection=4 access=4 identity.tmsi=4 talkerPriority=privileged token=last
  - expectRecord: [{ record: dropped, element: home, reason: badToken }]
  - { expectNo: [home -> here UPLINK_FREE], beyond: 1, for: 2100ms }

  # An early grant that loses gets a new token, and T1 starts again. One that wins changes nothing.
  - inject: m-5 -> home UPLINK_ACCESS group=works access=5
  - expectFlow: [*busy]
  - wait: 1s
  - *seized
  - expectFlow: [*busy]
  - { expectNo: [home -> here UPLINK_BUSY], beyond: 1, for: 1900ms }
  - *free
  - expectFlow: [home -> here UPLINK_FREE]
  - inject: m-6 -> home UPLINK_ACCESS group=works access=6
  - expectFlow: [*busy]
  - wait: 1s
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works instance=last turn=last talkerPriority=normal emergency
  - { expectFlow: [*busy, *busy], within: 1020ms }

  # T1 stops while Tbb runs, and a change of talker meanwhile is shown without a token.
  - wait: 1700ms
  - inject: m-7 -> home PRIORITY_UPLINK_REQUEST call=works connection=7 access=7 identity.tmsi=7 emergencyReset token=last
  - expectFlow: [home -> msc EMERGENCY_RESET_INDICATION]
  - *seized
  - expectFlow: [home -> here UPLINK_BUSY token=none]
  - { expectNo: [*busy], for: 450ms }
  - { expectFlow: [home -> here UPLINK_BUSY token talkerPriority=normal access=7], within: 60ms }

  # A request that is shown, and then loses its cell, gives way to the talker again.
  - inject: m-8 -> home PRIORITY_UPLINK_REQUEST call=works connection=8 access=8 identity.tmsi=8 talkerPriority=emergency token=last
  - expectFlow: [home -> here UPLINK_BUSY talkerPriority=emergency]
  - inject: msc -> home CLEAR_COMMAND call=works cell=here cause=callControl
  - inject: msc -> home UPLINK_SEIZED_COMMAND call=works instance=last turn=8 talkerPriority=normal
  - { expectFlow: [home -> next UPLINK_BUSY talkerPriority=normal], within: 20ms }

  # One that is refused before Tbb ends is never shown.
  - inject: n-1 -> home PRIORITY_UPLINK_REQUEST call=works connection=9 access=9 identity.tmsi=9 talkerPriority=privileged token=last
  - expectFlow: [home -> msc UPLINK_REQUEST identity.tmsi=9]
  - wait: 20ms
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works instance=last turn=last cause=requestedOptionNotAuthorized
  - { expectFlow: [home -> next UPLINK_BUSY token talkerPriority=normal access=9], within: 520ms }
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
