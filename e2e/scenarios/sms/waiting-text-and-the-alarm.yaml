name: A text that has not begun does not take its mobile out of an alarm, but one written in the alarm does
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [NOT-4, SMS-10]
steps:
  # One text waits for radio contact, and one for a location update.
  - loseRadio: driver2
  - sms: { by: driver2, to: visitor, text: In the tunnel }
  - delay: { between: [south-vlr, hlr], by: 400ms }
  - move: { by: guard, to: s1 }
  - sms: { by: guard, to: visitor, text: At the border }
  - call: { by: driver1, group: 299 }
  - expect: { driver1: talking }
  - regainRadio: driver2
  - expect: { guard: { state: listening, call: alarm }, driver2: { state: listening, call: alarm } }
  - expectNo: [guard -> south-1 RP_DATA, driver2 -> north-2 RP_DATA]
    for: 15s
  - sms: { by: guard, to: visitor, text: On my way }
  - expect: { guard: { state: listening, call: alarm }, visitor: { inbox: [At the border, On my way] } }
  - end: driver1
  - expect: { visitor: { inbox: [At the border, On my way, In the tunnel] } }
