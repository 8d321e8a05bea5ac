# 11.3.1.3: channels differ in speed, so a mobile goes by the serials of what it is told. The scenario plays the BSS.
name: A mobile ignores notifications and releases that are older than what it knows
topology: ../../topologies/one-msc.yaml
override: { subscribers: { anna: { receivers: 1 }, ben: { nchMonitoring: reduced }, emil: { cell: here, groups: [200] } } }
only: virtual
steps:
  - inject: home -> here NOTIFICATION_NCH call=drivers instance=1 groupId=200 serial=10 priority=3 channel=5
  - &on { expect: { anna: &in { state: listening, call: drivers, rate: full, emergency: false }, emil: *in }, for: 50ms }
  # With reduced monitoring it does not look at the NCH until it is told to.
  - { expect: { ben: idle }, within: 0s }
  - inject: home -> here NCH_STATUS serial=10
  - expect: { ben: *in }
  - inject: home -> here NOTIFICATION_NCH call=drivers instance=2 groupId=200 serial=9 priority=3 channel=5 rate=half emergency
  - *on
  - inject: home -> here CHANNEL_RELEASE call=drivers serial=9
  - *on
  - inject: home -> here NOTIFICATION_FACCH group=drivers call=drivers instance=1 groupId=200 serial=9 priority=3 emergency
  - *on
  # On the FACCH the channel may be left out.
  - inject: home -> here NOTIFICATION_FACCH group=drivers call=drivers instance=1 groupId=200 serial=11 priority=3 emergency
  - { expect: { anna: &alert { state: listening, emergency: true, rate: full }, emil: *alert }, for: 50ms }
  - inject: home -> here NOTIFICATION_NCH call=drivers instance=1 groupId=200 serial=10 priority=3 channel=5
  - { expect: { anna: *alert, emil: *alert }, for: 50ms }
  # Of the notification and the uplink's state the later one counts, and a repetition is no news.
  - inject: home -> here UPLINK_FREE group=drivers
  - *on
  - inject: home -> here NOTIFICATION_FACCH group=drivers call=drivers instance=1 groupId=200 serial=11 priority=3 emergency
  - *on

  # A reconfiguration is void after a later one, and after a later notification.
  - inject: home -> here VGCS_RECONFIGURE group=drivers channel=6 rate=half startingTime=100
  - inject: home -> here VGCS_RECONFIGURE group=drivers channel=7 rate=half startingTime=400
  - { expect: { anna: *in }, within: 0s, for: 200ms }
  - inject: home -> here NOTIFICATION_NCH call=drivers instance=1 groupId=200 serial=12 priority=3 channel=5
  - { expect: { anna: *in, emil: *in }, within: 0s, for: 400ms }

  # The call loses its channel and goes on. A press waits for the next one.
  - inject: home -> here CHANNEL_RELEASE call=drivers serial=13 groupChannel.call=1200 groupChannel.instance=1 groupChannel.groupId=200 groupChannel.serial=13 groupChannel.priority=3
  - expect: { anna: &waits { state: idle, notified: [drivers] }, ben: *waits, emil: *waits }
  - expectFlow: [any -> home NOTIFICATION_RESPONSE call=drivers]
  - press: emil
  - { expect: { emil: requesting }, within: 0s, for: 100ms }
  - inject: home -> here NOTIFICATION_NCH call=drivers instance=1 groupId=200 serial=14 priority=3 channel=8
  - { expect: { anna: { state: listening, uplink: none }, emil: { state: requesting, channel: group } }, for: 50ms }
  - expectNo: [emil -> home UPLINK_ACCESS]
    for: 1ms

  # A new instance ends the old one, and draws in a user who had left that.
  - leave: anna
  - inject: home -> here NOTIFICATION_NCH call=drivers instance=3 groupId=200 serial=15 priority=3 channel=8
  - *on
  - expect: { emil: { cause: noSuchCall } }
  # A release on the call's own channel needs neither the call nor a serial.
  - inject: home -> here CHANNEL_RELEASE group=drivers
  - &off { expect: { anna: &out { state: idle, notified: [] }, ben: *out, emil: *out }, for: 50ms }
  - inject: home -> here NOTIFICATION_NCH call=drivers instance=3 groupId=200 serial=14 priority=3 channel=8
  - *off
  # A release can overtake the first notification.
  - inject: home -> here CHANNEL_RELEASE call=yard serial=21
  - wait: 20ms
  - inject: home -> here NOTIFICATION_NCH call=yard instance=4 groupId=300 serial=20 priority=2 channel=9
  - *off
  # A cell that is out of service notifies nothing.
  - failCell: here
  - expect: { anna: { registered: false } }
  - inject: home -> here NOTIFICATION_NCH call=alarm instance=5 groupId=299 serial=30 priority=5 channel=9
  - wait: 20ms
  - restoreCell: here
  - *off
