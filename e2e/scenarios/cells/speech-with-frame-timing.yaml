# docs/service.md, "The radio": speech takes 37 ms on every kind of channel. 7.3: in a ciphered call it is enciphered.
name: With GSM timing speech passes on group and dedicated channels, in a ciphered call and in a telephone call beside it
topology: ../../topologies/one-msc.yaml
override: { network: { radio: gsm }, groupCalls: { drivers: { ciphered: true } } }
only: virtual
steps:
  - dial: { by: visitor, to: friend }
  - { expect: { friend: { paged: call } }, within: 5s }
  - answer: friend
  - call: { by: anna, group: 200 }
  - { expect: { anna: talking, dave: { uplink: busy }, friend: dedicated }, within: 5s }
  - wait: 1s
  - together: [speak: { by: anna, for: 500ms }, speak: { by: visitor, for: 500ms }]
  - { expect: { dave: { hears: [anna] }, friend: { hears: [visitor] } }, within: 450ms }
  - hangUp: visitor
  - release: anna
  - expect: { dave: { uplink: free } }
  - press: dave
  - expect: { dave: talking, anna: { uplink: busy } }
  - speak: { by: dave, for: 500ms }
  - { expect: { anna: { hears: [dave] } }, within: 450ms }
  - { expectNoRecord: [{ record: dropped, element: away }], for: 100ms }
