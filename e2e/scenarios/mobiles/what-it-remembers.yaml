# 4.2.2.1, 11.3.7.1: a mobile knows what it has heard on its channel. After a short absence it keeps that, until the channel says otherwise.
name: A listener that steps out keeps the talker's priority, information and token, and drops them when the turn is over
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { t1: 30s, t2: 30s } }, groupCalls: { drivers: { ciphered: true } } }
only: virtual
covers: [PRI-11, PRI-6, SEC-4, SMS-10]
steps:
  - dial: { by: controller, to: drivers }
  - expect: { dave: { uplink: free } }
  - press: { by: dave, priority: privileged }
  - expect: { dave: { state: talking, talkerPriority: privileged, uplink: busy, rate: full }, ben: &dave { talkerPriority: privileged, talkerInfo: Dave } }
  - sms: { by: ben, to: friend, text: One }
  - expect: { ben: { state: dedicated, call: none, channel: dedicated, uplink: none, talkerPriority: none, talkerInfo: none, rate: none, notified: [] } }
  - expect: { ben: { <<: *dave, state: listening, channel: group, report: accepted } }
  - sms: { by: ben, to: friend, text: Two }
  - expect: { ben: { <<: *dave, state: listening, report: accepted } }
  - press: { by: ben, priority: emergency }
  - expect: { ben: { state: requesting, uplink: busy, call: drivers } }
    within: 0s
  - expect: { ben: { state: talking, talkerPriority: emergency, talkerInfo: none }, dave: { talkerInfo: none }, cleo: { talkerInfo: none } }
    within: 300ms
  - release: ben
  - expect: { ben: { uplink: free, talkerPriority: none }, dave: { uplink: free } }

  # Ben is away while one turn ends and another begins, and Cleo while it ends.
  - press: dave
  - expect: { ben: { talkerInfo: Dave }, cleo: { talkerInfo: Dave } }
  - delay: { between: [sms-gmsc, smsc], by: 400ms }
  - sms: { by: cleo, to: friend, text: Three }
  - expect: { cleo: dedicated }
  - release: dave
  - expect: { cleo: { state: listening, uplink: free, talkerInfo: none, talkerPriority: none } }
  - press: ben
  - expect: { ben: talking, dave: { uplink: busy }, cleo: { uplink: busy, talkerPriority: normal, talkerInfo: none } }
  - release: ben
  - expect: { dave: { uplink: free } }
  - press: dave
  - expect: { cleo: { talkerInfo: Dave } }
  - sms: { by: cleo, to: friend, text: Four }
  - expect: { cleo: { state: listening, report: accepted, talkerInfo: Dave } }
  - press: { by: ben, priority: privileged }
  - expect: { ben: talking, cleo: { talkerPriority: privileged, talkerInfo: none } }
