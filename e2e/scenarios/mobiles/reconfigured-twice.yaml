# 4.2.2.1: whoever is on the channel at the starting time moves with it, and one who was away reads the new channel on the NCH.
name: Mobiles follow each reconfiguration at its starting time, also those that were away
topology: ../../topologies/one-msc.yaml
override: { subscribers: { anna: { receivers: 1 } } }
only: virtual
covers: [NOT-9]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { ben: { uplink: free } }
  - reconfigure: { cell: here, call: drivers, after: 500ms, rate: half }
  - { expect: { anna: &full { state: listening, rate: full }, ben: *full }, within: 0s, for: 480ms }
  - { expect: { anna: &half { state: listening, rate: half }, ben: *half, cleo: *full }, within: 50ms }
  - wait: 3s
  # She knows the new channel from the reconfiguration alone.
  - sms: { by: anna, to: friend, text: One }
  - expect: { anna: { <<: *half, report: accepted } }
  - reconfigure: { cell: here, call: drivers, after: 300ms, rate: full }
  - press: { by: dave, priority: emergency }
  - { expect: { anna: { rate: half, emergency: true } }, within: 100ms, for: 150ms }
  - { expect: { anna: *full, ben: *full }, within: 200ms }
  - reconfigure: { cell: here, call: drivers, after: 300ms, rate: half }
  - reconfigure: { cell: here, call: drivers, after: 600ms, rate: full }
  - wait: 1s
  - together: [speak: { by: dave, for: 300ms }, sms: { by: friend, to: drivers, text: Two }]
  - expect: { anna: &hears { hears: [dave], inbox: [Two] }, ben: *hears }
  - release: dave
  - expect: { anna: { uplink: free } }

  # They are away for longer than the old channel leads to the new one, with a press waiting.
  - delay: { between: [sms-gmsc, smsc], by: 900ms }
  - together: [sms: { by: anna, to: friend, text: Three }, sms: { by: ben, to: friend, text: Four }, press: anna]
  - reconfigure: { cell: here, call: drivers, after: 100ms, rate: half }
  - expect: { anna: { state: talking, rate: half, cause: none }, ben: *half }
  - speak: { by: anna, for: 300ms }
  - expect: { ben: { hears: [anna] } }
