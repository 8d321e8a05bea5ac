# TS 23.040 3.2.2: two messages are told apart even if their sender, their text and their second are the same.
name: Equal texts are each shown, from a mobile, from a fixed line and in a call
topology: ../../topologies/three-msc.yaml
covers: [SMS-3, SMS-10]
steps:
  - together: [&one { sms: { by: visitor, to: driver2, text: Stop } }, *one, *one]
  - together: [&other { sms: { by: controller, to: driver3, text: Stop } }, *other]
  - expect: { driver2: { inbox: [Stop, Stop, Stop] }, driver3: { inbox: [Stop, Stop] } }
  - call: { by: driver1, group: 200 }
  - expect: { driver1: talking, driver4: listening, driver5: listening }
  - together: [&own { sms: { by: driver4, to: drivers, text: Wait } }, *own]
  - expect: { driver4: { state: listening, inbox: [Wait, Wait] }, driver5: { inbox: [Wait, Wait] } }
  - { expect: { driver4: { inbox: [Wait, Wait] }, driver1: { inbox: [Wait, Wait] } }, for: 500ms }
