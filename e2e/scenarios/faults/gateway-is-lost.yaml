# proto/sms.proto: a request number means nothing on a later link, and the service centre tries again.
name: An MSC answers no question of a gateway that it has lost, and lets go of a channel that it kept for texts
topology: ../../topologies/one-msc.yaml
only: virtual
covers: [SMS-2, SMS-7]
steps:
  - delay: { between: [msc, msc-gcr], by: 900ms }
  - inject: sms-gmsc -> msc MT_FORWARD_SM_FOR_VGCS_REQ request=7001 call=drivers shortMessage.id=7
  - expectFlow: [msc -> msc-gcr GCR_SMS_INTERROGATION]
  - kill: sms-gmsc
  - start: sms-gmsc
  - expectFlow: [msc-gcr -> msc GCR_SMS_INTERROGATION_RES]
  - { expectNo: [&answer msc -> sms-gmsc MT_FORWARD_SM_FOR_VGCS_RES], for: 1500ms }
  - heal: [msc, msc-gcr]

  # The question waits for a set-up.
  - delay: { between: [msc, home], by: 900ms }
  - call: { by: foreman, group: 400 }
  - expectFlow: [msc -> home VGCS_SETUP]
  - inject: sms-gmsc -> msc MT_FORWARD_SM_FOR_VGCS_REQ request=7002 call=works shortMessage.id=8
  - expectFlow: [msc-gcr -> msc GCR_SMS_INTERROGATION_RES]
  - wait: 50ms
  - kill: sms-gmsc
  - start: sms-gmsc
  - expect: { foreman: talking }
  - expectNo: [*answer, msc -> any VGCS_SMS]
  - heal: [msc, home]

  # More was announced, and the channel goes first.
  - delay: { between: [mobiles, away], by: 100ms }
  - inject: sms-gmsc -> msc MT_FORWARD_SM request=7003 imsi=foreman shortMessage.id=9 more
  - expectFlow: [msc -> away RP_DATA more]
  - inject: away -> msc RP_ACK connection=last id=9
  - expectFlow: [msc -> sms-gmsc MT_FORWARD_SM_RES request=7003]
  - end: foreman
  - expect: { foreman: idle, works: none }
  - { expectNo: [msc -> away PAGING], for: 2500ms }
