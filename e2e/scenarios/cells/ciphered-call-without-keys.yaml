# 7.3: nothing of a ciphered call passes in clear, whatever the MSC leaves out and whatever a mobile sends.
name: A BSS keeps a ciphered call off a dedicated channel that has no key, and takes only bursts in clear
topology: ../../topologies/scripted-bss.yaml
override: { groupCalls: { works: { ciphered: true } }, subscribers: { m: { groups: [400], groupKeys: false }, caller: { cell: far, groups: [400] } } }
only: virtual
covers: [SEC-2, SEC-3]
steps:
  - call: { by: caller, group: 400 }
  - expect: { caller: talking }
  - release: caller
  - expectFlow: [home -> here UPLINK_FREE ciphered]
  - deafen: { who: msc, to: home }

  # A caller has its dedicated channel already. It gets what it needs to start ciphering, and nothing of the call.
  - inject: m-3 -> home CM_SERVICE_REQUEST connection=3 identity.tmsi=3
  - inject: m-3 -> home SETUP connection=3 groupId=400
  - wait: 30ms
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=3 dedicated caller
  - expectFlow: [home -> m-3 ASSIGNMENT_COMMAND dedicated]
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - together:
      - inject: msc -> home VGCS_SMS call=works instance=last shortMessage.id=a-1
      - inject: msc -> home IDENTITY_REQUEST connection=3
  - expectFlow: [home -> here VGCS_SMS_INFORMATION ciphered, home -> m-3 IDENTITY_REQUEST]
  - { expectNo: [home -> m-3 VGCS_SMS_INFORMATION], for: 50ms }
  - inject: msc -> home CLEAR_COMMAND connection=3 cause=callControl
  - inject: msc -> home UPLINK_RELEASE_COMMAND call=works instance=last cause=callControl
  - expectFlow: [home -> here UPLINK_FREE]

  # Of the frames in clear on the group channel, only a burst counts.
  - inject: m-1 -> home UPLINK_ACCESS group=works access=1
  - expectFlow: [home -> here VGCS_UPLINK_GRANT ciphered]
  - together:
      - inject: m-1 -> home TALKER_INDICATION group=works turn=last identity.tmsi=1
      - inject: m-1 -> home UPLINK_RELEASE group=works access=1 cause=normalClearing
  - expectRecord: [{ record: dropped, element: home, reason: notCiphered }]
  - { expectNoRecord: [{ record: dropped, element: home, reason: unexpected }], for: 20ms }
  - { expectNo: [home -> msc UPLINK_RELEASE_INDICATION], for: 50ms }
  - inject: msc -> home UPLINK_REJECT_COMMAND call=works instance=last turn=last cause=callControl

  # The talker stays on the group channel if its dedicated one would have no key.
  - wait: 20ms
  - inject: msc -> home PREPARE_HANDOVER connection=2 cell=here fromCell=far area=msc imsi=m-2 call=works dedicated
  - wait: 20ms
  - inject: m-2 -> home HANDOVER_ACCESS call=works connection=2 fromCell=far identity.tmsi=2 dedicated reference=last
  - wait: 30ms
  - inject: msc -> home UPLINK_REQUEST_ACKNOWLEDGE call=works instance=last turn=2 talkerPriority=normal
  - wait: 30ms
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=2 dedicated
  - expectFlow: [home -> m-2 PHYSICAL_INFORMATION dedicated=false]
  - expectRecord: [{ record: dropped, element: home, reason: noIndividualKey }]
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=2 dedicated
  - expectRecord: [{ record: dropped, element: home, reason: noIndividualKey }]
  - { expectNo: [home -> m-2 ASSIGNMENT_COMMAND], for: 50ms }
  - inject: msc -> home ASSIGNMENT_REQUEST call=works connection=2
  - expectFlow: [home -> m-2 ASSIGNMENT_COMMAND dedicated=false ciphered]
  - { expectNoRecord: [{ record: dropped, element: home }], for: 20ms }
  - inject: msc -> home CLEAR_COMMAND call=works cause=callControl
  - expectFlow: [home -> here CHANNEL_RELEASE channel=common ciphered=false]
  - { expectNo: [home -> here CHANNEL_RELEASE channel=common], beyond: 1, for: 50ms }
