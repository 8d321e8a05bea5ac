# 11.4: a BSS that loses its MSC releases everything. docs/links.md: what was in flight on a lost link is lost.
name: A BSS gives the cause when it loses its MSC, and sends a restarted fleet nothing that was meant for the old one
topology: ../../topologies/one-msc.yaml
override: { network: { radio: gsm, timers: { linkLoss: 500ms } } }
only: virtual
steps:
  - call: { by: dave, group: 200 }
  - { expect: { dave: talking, ben: listening }, within: 5s }
  - reorganisePaging: here
  - kill: mobiles
  - start: mobiles
  - { expectNo: [home -> here PAGING_REORGANISATION], for: 1s }
  - { expect: { ben: listening }, within: 5s }
  - reorganisePaging: here
  - kill: mobiles
  - start: mobiles
  - { expectNo: [home -> here PAGING_REORGANISATION], for: 1s }
  - { expect: { ben: listening, visitor: { registered: true } }, within: 5s }
  - inject: visitor -> home CM_SERVICE_REQUEST connection=1 identity.tmsi=1
  - kill: msc
  - expectFlow:
      - home -> here CHANNEL_RELEASE call=drivers cause=networkFailure
      - home -> visitor CHANNEL_RELEASE cause=networkFailure
  - start: msc
