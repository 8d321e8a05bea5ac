name: The service centre tries again after 1 s, at intervals that double up to 5 min, and at once when a link returns
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-4]
steps:
  - kill: hlr
  - wait: 3s
  - sms: { by: controller, to: driver2, text: Patience }
  - expectFlow: [sms-gmsc -> smsc DELIVERY_REPORT cause=networkFailure]
    within: 100ms
  - { expectNo: [&try smsc -> sms-gmsc MESSAGE_TRANSFER], beyond: 1, for: 1s, since: action }
  - { expectFlow: [*try, *try], within: 1100ms, since: action }
  - { expectNo: [*try], beyond: 2, for: 3s, since: action }
  - { expectFlow: [*try, *try, *try], within: 3200ms, since: action }
  - { expectNo: [*try], beyond: 3, for: 7s, since: action }
  - { expectFlow: [*try, *try, *try, *try], within: 7200ms, since: action }

  # The tenth try is at 511 s.
  - { expectNo: [*try], beyond: 10, for: 811s, since: action }
  - { expectFlow: [*try, *try, *try, *try, *try, *try, *try, *try, *try, *try, *try], within: 812s, since: action }
  - wait: 1s
  - start: hlr
  - expectFlow: [sms-gmsc -> smsc ALERT_SERVICE_CENTRE msisdn=none, *try]
    within: 100ms
  - expect: { driver2: { inbox: [Patience] } }
    within: 500ms
  - expectRecord: [{ record: shortMessage, from: controller, to: driver2, call: none, outcome: delivered }]
  - expectNo: [smsc -> controller MESSAGE_TRANSFER]
