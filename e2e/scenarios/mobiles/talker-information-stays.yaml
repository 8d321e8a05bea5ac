# 4.2.2.1, 11.3.7.1: the talker's information holds for its turn, however often UPLINK_BUSY is repeated.
name: A listener keeps the talker's information through repeats of UPLINK_BUSY, and not into another cell or call
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { t1: 300ms, t2: 30s } } }
only: virtual
covers: [PRI-11]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { dave: { uplink: free } }
  - press: dave
  - { expect: { anna: &dave { state: listening, talkerInfo: Dave }, ben: *dave }, for: 1s }
  - sms: { by: ben, to: friend, text: One }
  - { expect: { ben: { <<: *dave, report: accepted } }, for: 700ms }
  - sms: { by: ben, to: friend, text: Two }
  - { expect: { ben: { <<: *dave, report: accepted } }, for: 700ms }
  - together: [move: { by: ben, to: next }, leave: anna, join: { by: anna, call: drivers }]
  - { expect: { ben: &unknown { state: listening, uplink: busy, talkerInfo: none }, anna: *unknown }, within: 0s, for: 700ms }

  # Cleo is away while the uplink passes from one talker to another.
  - delay: { between: [sms-gmsc, smsc], by: 400ms }
  - together: [sms: { by: cleo, to: friend, text: Three }, press: { by: ben, priority: privileged }]
  - expect: { cleo: { state: listening, report: accepted } }
  - { expect: { cleo: { talkerPriority: privileged, talkerInfo: none } }, within: 350ms }
  - press: { by: anna, priority: emergency }
  - expect: { cleo: { talkerInfo: Anna } }
  - together: [sms: { by: cleo, to: friend, text: Four }, release: anna]
  - expect: { cleo: { state: listening, uplink: free, report: accepted, emergency: true } }
  - press: dave
  - { expect: { cleo: { talkerInfo: Dave, talkerPriority: normal } }, for: 400ms }
