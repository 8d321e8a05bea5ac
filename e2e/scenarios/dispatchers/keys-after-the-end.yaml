# 11.4: a dispatcher's digits end the call that they were keyed into. What was meant for that call does not fall on the next.
name: Digits, a hold and a hang-up that wait behind the end of a call are dropped, and a dialling is not
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [DIS-3, DIS-6]
steps:
  - dial: { by: controller, to: yard }
  - expect: { controller: { call: yard } }
  - &second { dial: { by: controller, to: drivers } }
  - &both { expect: { controller: { call: drivers, held: [yard] } } }
  - together: [dtmf: { by: controller, digits: "#91234" }, hangUp: controller]
  - &one { expect: { drivers: none, controller: { state: held, held: [yard] } }, for: 1s }
  - *second
  - *both
  - together: [dtmf: { by: controller, digits: "#91234" }, resume: controller]
  - { expect: { drivers: none, controller: { state: connected, call: yard } }, within: 500ms, for: 1s }
  - *second
  - *both
  - together: [dtmf: { by: controller, digits: "#9" }, resume: { by: controller, call: yard }, dtmf: { by: controller, digits: "#9" }]
  - expect: { drivers: none, yard: none, controller: { state: idle, cause: none } }
