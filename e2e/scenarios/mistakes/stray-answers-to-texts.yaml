# TS 24.011: an answer belongs to the message that it names, and an unanswered message is sent three times.
name: An MSC ignores answers and reports that name no message of its own
topology: ../../topologies/one-msc.yaml
override: { network: { timers: { linkLoss: 100s, radioLoss: 30s } } }
only: virtual
covers: [SMS-7, SMS-10]
steps:
  - inject: sms-gmsc -> msc SUBMIT_REPORT originator=49555 id=7
  - inject: sms-gmsc -> msc MORE_MESSAGES_TO_SEND recipient=49555 imsi=friend
  - dial: { by: friend, to: controller }
  - expect: { controller: connected }
  - inject: away -> msc RP_ACK connection=last id=7
  - expectNo: [&result msc -> sms-gmsc MT_FORWARD_SM_RES]
  - loseRadio: friend
  - inject: sms-gmsc -> msc MT_FORWARD_SM request=7001 imsi=friend shortMessage.id=7
  - expectFlow: [&data msc -> away RP_DATA more=false]
  - inject: away -> msc RP_ACK connection=last id=8
  - expectNo: [*result]

  # The centre sends one at a time, so a new message means that it has given up the former.
  - inject: sms-gmsc -> msc MT_FORWARD_SM request=7002 imsi=friend shortMessage.id=8
  - expectFlow: [msc -> sms-gmsc MT_FORWARD_SM_RES request=7001 cause=networkFailure]
  - { expectNo: [msc -> sms-gmsc MT_FORWARD_SM_RES request=7002], for: 8900ms, since: action }
  - { expectFlow: [*data, *data, *data, msc -> sms-gmsc MT_FORWARD_SM_RES request=7002 cause=timerExpiry], within: 9100ms, since: action }
  - { expectNo: [*data], beyond: 3 }

  - inject: sms-gmsc -> msc MT_FORWARD_SM request=7003 imsi=friend shortMessage.id=9
  - expectFlow: [*data]
  - inject: away -> msc RP_ERROR connection=last id=9 cause=congestion
  - expectFlow: [msc -> sms-gmsc MT_FORWARD_SM_RES request=7003 cause=congestion]
  - regainRadio: friend
  - hangUp: controller
  - expect: { friend: idle }

  # Nobody is paged who is not registered here.
  - inject: sms-gmsc -> msc MT_FORWARD_SM request=7004 imsi=001019999999999 shortMessage.id=10
  - { expectFlow: [msc -> sms-gmsc MT_FORWARD_SM_RES request=7004 cause=absentSubscriber], within: 100ms }
  - expectNo: [msc -> any PAGING]

  - delay: { between: [sms-gmsc, smsc], by: 300ms }
  - sms: { by: visitor, to: controller, text: Hello }
  - expectFlow: [msc -> sms-gmsc MO_FORWARD_SM]
  - inject: sms-gmsc -> msc SUBMIT_REPORT originator=4918351000008 id=7 cause=congestion
  - expect: { visitor: { report: accepted } }
  - expectNo: [msc -> home RP_ERROR]
