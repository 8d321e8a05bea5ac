name: A group call is addressed with or without CC and NDC, and the sender gets a report
topology: ../../topologies/short-messages.yaml
covers: [SMS-1, SMS-2, SMS-5]
steps:
  - call: { by: anna, group: 200 }
  - expect: { anna: talking, nils: listening, sara: listening, sven: listening }

  - sms: { by: visitor, to: +49 1835 50 1200, text: In full }
  - expectFlow:
      - north -> sms-gmsc MO_FORWARD_SM
      - smsc -> sms-gmsc SUBMIT_REPORT call=1200
      - smsc -> sms-gmsc MESSAGE_TRANSFER call=1200
      - sms-gmsc -> north MT_FORWARD_SM_FOR_VGCS_REQ
      - north -> north-gcr GCR_SMS_INTERROGATION
      - north-gcr -> north GCR_SMS_INTERROGATION_RES ongoing
      - north -> sms-gmsc MT_FORWARD_SM_FOR_VGCS_RES ongoing dispatchers=49301000
  - expectFlow: [north-1 -> visitor RP_ACK call=1200]
  - expect: { visitor: { state: idle, report: accepted, inbox: [] } }
  - sms: { by: controller, to: 1835 50 1200, text: No country code }
  - expect: { controller: { report: accepted }, sara: { inbox: [In full, No country code] } }
  - sms: { by: signaller, to: 50 1200, text: Prefix and reference }
  - expect:
      signaller: { report: accepted }
      sara: { inbox: [In full, No country code, Prefix and reference] }

  - sms: { by: visitor, to: 50 1299, text: No such call }
  - expect: { visitor: { state: idle, report: failed, cause: noSuchCall } }
  - sms: { by: controller, to: 51 1200, text: Wrong prefix }
  - expect: { controller: { report: failed, cause: noSuchCall } }
  - sms: { by: visitor, to: nils, text: The next one goes }
  - expect: { visitor: { report: accepted, cause: none } }
