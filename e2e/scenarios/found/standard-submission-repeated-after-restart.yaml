name: A text whose sender repeats it after a restart of the service centre is shown once
only: virtual
topology:
  network: { aInterface: 3gpp }
  mscs: { msc: { bss: { home: { cells: [here] }, away: { cells: [there] } } } }
  subscribers:
    me: { cell: here }
    friend: { cell: there }
steps:
  - delay: { between: [sms-gmsc, smsc], by: 300ms }
  - sms: { by: me, to: friend, text: Signal clear }
  - expectFlow: [sms-gmsc -> smsc MO_FORWARD_SM]
  - loseRadio: me
  - expect: { friend: { inbox: [Signal clear] } }
  - wait: 2s
  - kill: smsc
  - start: smsc
  - regainRadio: me
  - expectFlow: [sms-gmsc -> smsc MO_FORWARD_SM, home -> me RP_ACK]
    within: 30s
  - expect: { friend: { inbox: [Signal clear] } }
    for: 3s
