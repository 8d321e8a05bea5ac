name: The parts of a text to a call wait for each other for 30 s, or until a mobile's next text, and other senders do not wait
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-3]
x-long: &long Ten długi tekst nie mieści się w jednej części, więc jego koniec przychodzi później niż początek.
steps:
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver4: listening }
  - delay: { between: [controller, smsc], by: 300ms }
  - sms: { by: controller, to: drivers, text: *long }
  - { expectNo: [&out smsc -> sms-gmsc MESSAGE_TRANSFER call=drivers], for: 850ms, since: action }
  - { expectFlow: [*out, *out], within: 1100ms, since: action }
  - expect: { driver4: { inbox: [*long] } }
  - wait: 2s

  # The dispatcher's line dies between two parts. Its next text stays behind the half.
  - sms: { by: controller, to: drivers, text: *long }
  - expectFlow: [smsc -> controller SUBMIT_REPORT]
  - kill: controller
  - heal: [controller, smsc]
  - start: controller
  - sms: { by: controller, to: drivers, text: Behind }
  - wait: 10s
  - sms: { by: visitor, to: drivers, text: Past }
  - expect: { driver4: { inbox: [*long, Past] } }
    within: 300ms
  - expect: { driver4: { inbox: [*long, Past] } }
    for: 18s
  - expect: { driver4: { inbox: [*long, Past, Behind] } }
    within: 2s

  # A talker's release aborts its text after one part.
  - delay: { between: [north, sms-gmsc], by: 300ms }
  - sms: { by: driver1, to: drivers, text: *long }
  - expectFlow: [north -> sms-gmsc MO_FORWARD_SM]
  - release: driver1
  - expectNo: [*out]
    for: 1s
  - heal: [north, sms-gmsc]
  - sms: { by: visitor, to: drivers, text: Another }
  - expect: { driver4: { inbox: [*long, Past, Behind, Another] } }
  - { expectNo: [*out], beyond: 1 }
  - sms: { by: driver1, to: drivers, text: Next }
  - expect: { driver4: { inbox: [*long, Past, Behind, Another, Next] } }
    within: 500ms
  - expectFlow: [*out, *out]
