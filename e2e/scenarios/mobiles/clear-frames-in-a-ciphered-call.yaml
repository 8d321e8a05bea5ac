# 7.3: on a ciphered group channel a mobile believes nothing that comes in clear, but for the release.
name: A listener of a ciphered call drops frames in clear, and pagings that are not for it
topology: ../../topologies/one-msc.yaml
override: { groupCalls: { drivers: { ciphered: true } } }
only: virtual
steps:
  - together:
      - inject: home -> here PAGING_REQUEST imsi=visitor pagingConfiguration=99
      - inject: home -> next PAGING_REQUEST imsi=visitor
      - inject: home -> here PAGING_REQUEST imsi=999
  - { expect: { visitor: { state: idle, paged: none } }, for: 100ms }
  - expectNo: [any -> home CHANNEL_REQUEST]
    for: 1ms
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, ben: { uplink: busy } }
  # The IMSI is Ben's. He has no dedicated channel, and Dave has one.
  - together:
      - inject: home -> here UPLINK_FREE group=drivers
      - inject: home -> here PAGING_REQUEST imsi=ben
      - inject: home -> ben NOTIFICATION_FACCH call=drivers paging.imsi=001010000000002
      - inject: away -> dave NOTIFICATION_FACCH call=drivers paging.imsi=001010000000002
  - expectRecord: [{ record: dropped, element: mobiles, reason: unexpected }]
  - { expect: { ben: { uplink: busy, paged: none }, dave: { paged: none } }, for: 100ms }
  - inject: home -> here CHANNEL_RELEASE group=drivers
  - { expect: { ben: { state: idle, notified: [] }, cleo: listening }, within: 50ms }
  - end: dave
