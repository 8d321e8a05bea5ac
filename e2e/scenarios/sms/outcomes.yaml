name: The service centre records each outcome, and tells the sender only of a failure
topology: ../../topologies/three-msc.yaml
override:
  network: { sms: { smpp: { accounts: { control-room: { password: secret, number: +49 30 2000 } } } } }
  groupCalls: { empty: { groupId: 700, areaId: 10001, anchor: north, cells: [n1] } }
  subscribers: { abroad: { cell: n1, msisdn: +50 10001200 } }
only: virtual
covers: [SMS-1, SMS-5]
steps:
  - sms: { by: visitor, to: shunting, text: Copied }
  - expectRecord: [{ record: shortMessage, call: shunting, from: visitor, outcome: delivered }]
  - expectNo: [smsc -> any MESSAGE_TRANSFER shortMessage.about]
  - sms: { by: visitor, to: empty, text: For nobody }
  - expectRecord: [{ record: shortMessage, call: empty, outcome: noSuchCall }]
  - expect: { visitor: { report: failed } }

  # A number in full is not taken for a call's short address.
  - sms: { by: visitor, to: 50 10001200, text: For one }
  - expect: { abroad: { inbox: [For one] }, driver1: { inbox: [] } }

  # A text to an application waits for it to bind.
  - sms: { by: visitor, to: +49 30 2000, text: For later }
  - expectFlow: [smsc -> sms-gmsc SUBMIT_REPORT recipient=49302000 cause=none]
  - expectNo: [smsc -> any MESSAGE_TRANSFER]
