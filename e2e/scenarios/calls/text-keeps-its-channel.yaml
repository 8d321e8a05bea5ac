# TS 23.040 3.2.6, 9.2.3.2: the MSC says when more follows, and tells the HLR only of a mobile that it has missed.
name: The MSC keeps a channel for the parts of a long text, and clears it after the last
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [SMS-7, SMS-10]
steps:
  - sms: { by: controller, to: friend, text: Short }
  - expectFlow: [msc -> away PAGING reason=sms priority=1, msc -> away RP_DATA more=false, away -> msc RP_ACK]
  - { expectFlow: [&clear msc -> away CLEAR_COMMAND connection cause=callControl], within: 50ms }
  - expect: { friend: idle }
  - expectNo: [msc -> hlr READY_FOR_SM]
  - sms:
      by: visitor
      to: friend
      text: >-
        The line between the junction and the tunnel is closed until further notice. Trains for the north are to wait at the
        last signal before the junction, and to call the controller from there before they move.
  - expectFlow: [msc -> away RP_DATA more, away -> msc RP_ACK, msc -> away RP_DATA more=false]
  - { expectFlow: [*clear], within: 50ms }
  - { expectFlow: [msc -> home CLEAR_COMMAND connection cause=callControl], within: 50ms }
  - { expectNo: [away -> msc PAGING_RESPONSE, home -> msc CM_SERVICE_REQUEST], beyond: 1 }
  - expectNo: [msc -> hlr READY_FOR_SM]
