# 11.3.7.1: bursts and broadcasts can be lost, and the procedures repeat them. The link layer repeats the rest.
name: With a third of the frames lost, turns, priorities and texts still get through
topology: ../../topologies/one-msc.yaml
override: { network: { radio: gsm, frameLoss: 30%, timers: { t1: 500ms, radioLoss: 4s } } }
only: virtual
covers: [UP-1, PRI-2, SMS-3, SMS-10]
steps:
  - dial: { by: controller, to: drivers }
  - { expect: { anna: { uplink: free }, ben: listening, cleo: listening, dave: listening }, within: 10s }
  - press: anna
  - { expect: { anna: talking, ben: { talkerPriority: normal } }, within: 5s, for: 2s }
  - press: { by: ben, priority: privileged }
  - { expect: { ben: talking, anna: listening, cleo: { talkerPriority: privileged } }, within: 5s, for: 2s }
  - sms: { by: visitor, to: drivers, text: Signal failure }
  - { expect: { anna: &told { inbox: [Signal failure] }, ben: *told, cleo: *told, dave: *told }, within: 10s }
  - press: { by: cleo, priority: emergency }
  - { expect: { cleo: talking, ben: listening, dave: { emergency: true } }, within: 5s, for: 2s }
  - release: cleo
  - { expect: { dave: { uplink: free } }, within: 5s }
  - press: dave
  - { expect: { dave: talking }, within: 5s, for: 2s }
