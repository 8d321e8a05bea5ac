# TS 24.008 4.4.4.7: a mobile that the HLR does not know stops trying. After any other rejection it tries again.
name: A rejected location update is repeated, unless the subscriber is unknown
topology: ../../topologies/two-areas.yaml
override:
  network: { timers: { linkLoss: 60s } }
  subscribers: { visitor: { cell: here }, stranger: { cell: here, groups: [200] } }
only: virtual
steps:
  - call: { by: dave, group: 200 }
  - expect: { dave: talking, anna: listening }
  - cut: [neighbour, neighbour-vlr]
  - together: [move: { by: friend, to: border }, move: { by: anna, to: border }, move: { by: visitor, to: border }, move: { by: stranger, to: border }]
  - expectFlow: [stranger -> abroad LOCATION_UPDATING_REQUEST]
  - inject: abroad -> friend LOCATION_UPDATING_ACCEPT sequence=1 tmsi=7
  - { expect: { friend: { registered: false } }, for: 100ms }
  - together:
      - inject: abroad -> anna LOCATION_UPDATING_REJECT sequence=last cause=networkFailure
      - inject: abroad -> visitor LOCATION_UPDATING_REJECT sequence=last cause=networkFailure
      - inject: abroad -> stranger LOCATION_UPDATING_REJECT sequence=last cause=unknownSubscriber
  - { expect: { anna: &hearing { state: listening, channel: group, registered: false }, stranger: *hearing }, within: 50ms }
  # An answer to an update that is over counts for nothing.
  - inject: abroad -> anna LOCATION_UPDATING_ACCEPT sequence=last tmsi=7
  - { expectNo: [any -> abroad LOCATION_UPDATING_REQUEST], for: 4700ms }
  - { expectFlow: [anna -> abroad LOCATION_UPDATING_REQUEST], within: 1400ms }
  - expectFlow: [visitor -> abroad LOCATION_UPDATING_REQUEST]
  - heal: [neighbour, neighbour-vlr]
  - { expectNo: [stranger -> abroad LOCATION_UPDATING_REQUEST], for: 12s }
  - expect: { anna: { registered: true }, visitor: { registered: true }, friend: { registered: true }, stranger: *hearing }
  # Its user's request is worth another try, and so is another cell.
  - cut: [neighbour, neighbour-vlr]
  - dial: { by: stranger, to: controller }
  - expectFlow: [stranger -> abroad LOCATION_UPDATING_REQUEST]
  - inject: abroad -> stranger LOCATION_UPDATING_REJECT sequence=last cause=unknownSubscriber
  - { expectNo: [stranger -> abroad LOCATION_UPDATING_REQUEST, stranger -> abroad CHANNEL_REQUEST], for: 8s }
  - expect: { stranger: { state: listening, cause: congestion } }
  - together: [heal: [neighbour, neighbour-vlr], move: { by: stranger, to: next }]
  - { expect: { stranger: { registered: true } }, within: 200ms }

  # A network that has forgotten the mobile says so on its connection.
  - dial: { by: visitor, to: friend }
  - expect: { friend: { paged: call } }
  - inject: abroad -> visitor CHANNEL_RELEASE connection=last cause=unknownSubscriber channel=dedicated
  - expectFlow: [visitor -> abroad LOCATION_UPDATING_REQUEST]
  - expect: { visitor: { state: idle, registered: true, cause: notAuthorized } }
