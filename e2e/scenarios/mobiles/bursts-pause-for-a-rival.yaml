# 11.3.7.1: after a grant to another mobile, a normal request is not repeated for 1 s. The scenario plays the BSS.
name: With frame timing another's grant holds back the repeats of a normal burst, and not those of a privileged one
topology: ../../topologies/one-msc.yaml
override: { network: { radio: gsm, timers: { notification: 2s } } }
only: virtual
steps:
  - inject: home -> here NOTIFICATION_NCH call=drivers instance=1 groupId=200 serial=10 priority=3 channel=5
  - expect: { ben: listening }
  - inject: home -> here UPLINK_FREE group=drivers
  - expect: { ben: { uplink: free } }
  - together: [press: ben, press: { by: anna, priority: privileged }]
  # A grant that only asks another for its name is no rival.
  - inject: home -> here VGCS_UPLINK_GRANT group=drivers access=1 turn=1 identifyOnly
  - { expectFlow: [&normal ben -> home UPLINK_ACCESS, *normal], within: 150ms }
  - inject: home -> here VGCS_UPLINK_GRANT group=drivers access=1 turn=1
  - wait: 20ms
  - inject: home -> here UPLINK_FREE group=drivers
  - { expectFlow: [anna -> home UPLINK_ACCESS], within: 200ms }
  - { expectNo: [*normal], for: 950ms, since: action }
  - { expectFlow: [*normal], within: 1050ms, since: action }
  - inject: home -> here CHANNEL_RELEASE call=drivers serial=11
  - expect: { ben: { state: idle, cause: noSuchCall } }
  - { expectNo: [*normal], beyond: 1, for: 1s }
