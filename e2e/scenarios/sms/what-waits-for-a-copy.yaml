name: Only a sender's later texts wait for its message to a call, and only until that has failed once
topology: ../../topologies/three-msc.yaml
only: virtual
covers: [SMS-4, SMS-2]
steps:
  - delay: { between: [west, sms-gmsc], by: 500ms }
  - sms: { by: controller, to: shunting, text: First }
  - sms: { by: visitor, to: shunting, text: Second }
  - expectFlow: [smsc -> sms-gmsc SUBMIT_REPORT call=shunting]
  - { expectNo: [smsc -> any MORE_MESSAGES_TO_SEND], for: 0s }
  - sms: { by: signaller, to: driver5, text: Not held }
  - expect: { driver5: { inbox: [Not held] } }
    within: 400ms
  - expect: { shunter2: { inbox: [First, Second] } }
    within: 8s
  - wait: 3s

  # A text from before the message to the call is tried again at once.
  - loseRadio: driver2
  - sms: { by: controller, to: driver2, text: Earlier }
  - wait: 25s
  - sms: { by: controller, to: shunting, text: Third }
  - wait: 100ms
  - regainRadio: driver2
  - expectFlow: [smsc -> sms-gmsc MESSAGE_TRANSFER recipient=4918351000002]
    within: 400ms
  - wait: 6s

  # The anchor has no GCR. Its second try begins after 2 s, and takes 1 s.
  - kill: west-gcr
  - wait: 3s
  - sms: { by: controller, to: shunting, text: Fourth }
  - expectFlow:
      - west -> sms-gmsc MT_FORWARD_SM_FOR_VGCS_RES cause=networkFailure ongoing=false dispatchers=none
      - sms-gmsc -> smsc DELIVERY_REPORT cause=networkFailure copies=none
      - smsc -> sms-gmsc MESSAGE_TRANSFER call=shunting
  - sms: { by: controller, to: driver5, text: Not held either }
  - expect: { driver5: { inbox: [Not held, Not held either] } }
    within: 400ms
  - wait: 20s
  - start: west-gcr
  - expectFlow: [west -> sms-gmsc ALERT_SERVICE_CENTRE, west-gcr -> west GCR_SMS_INTERROGATION_RES]
    within: 1500ms
  - expect: { shunter2: { inbox: [First, Second, Third, Fourth] } }
    within: 5s
  - kill: west-gcr
  - start: west-gcr
  - expectNo: [west -> any ALERT_SERVICE_CENTRE]

  # A text to someone who gets no copy goes as soon as that is known.
  - wait: 3s
  - together: [sms: { by: controller, to: shunting, text: Fifth }, sms: { by: controller, to: visitor, text: Held }]
  - { expectNo: [&held smsc -> sms-gmsc MESSAGE_TRANSFER recipient=4918351000012], for: 900ms }
  - { expectFlow: [*held], within: 300ms }
