name: A set-up whose caller has lost radio contact is cleared before the run counts as settled
topology: ../../topologies/three-msc.yaml
override: { network: { timers: { radioLoss: 2s } } }
covers: [NOT-10]
only: virtual
steps:
  - call: { by: shunter2, group: 500, immediate: true }
  - expectFlow: [west-1 -> west IMMEDIATE_SETUP]
  - loseRadio: shunter2
  - regainRadio: shunter2
  - expect: { shunter2: idle, shunting: none }
