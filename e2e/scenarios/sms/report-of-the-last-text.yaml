# 11.3.9.1: the sender is told of each message. Its terminal shows the outcome of the last one, and announces what follows.
name: A terminal's report is that of its last text, and a long text goes out on one connection
topology: ../../topologies/one-msc.yaml
override: { network: { sms: { validity: 2s } } }
only: virtual
covers: [SMS-5, SMS-7]
steps:
  - loseRadio: friend
  - together: [sms: { by: visitor, to: friend, text: Expires }, sms: { by: visitor, to: +49 30 999, text: Lost }, sms: { by: visitor, to: ben, text: Arrives }]
  - expectFlow: [&more visitor -> home RP_DATA more, *more, visitor -> home RP_DATA more=false]
  - { expectNo: [visitor -> home CM_SERVICE_REQUEST], beyond: 1, for: 1ms }
  - { expect: { visitor: { report: accepted, cause: none }, ben: { inbox: [Arrives] } }, for: 30s }
  - expectFlow: [home -> visitor RP_DATA shortMessage.about, visitor -> home RP_ACK]
  - sms:
      by: visitor
      to: ben
      text: &long Проверьте стрелку у выходного сигнала, затем доложите дежурному по станции о готовности маршрута.
  - expectFlow: [*more, visitor -> home RP_DATA more=false]
  - expect: { visitor: { state: idle, report: accepted }, ben: { inbox: [Arrives, *long] } }
  - { expectNo: [visitor -> home CM_SERVICE_REQUEST], beyond: 1, for: 1ms }
  - sms: { by: controller, to: friend, text: Expires too }
  - expect: { controller: { report: accepted } }
  - { expect: { controller: { report: failed, inbox: [] } }, within: 30s }
