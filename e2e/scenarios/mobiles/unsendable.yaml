# TS 23.040 9.1.2.5, docs/short-messages.md: a terminal says why a text has failed.
name: A text to an unknown call fails, and later texts go on
topology: ../../topologies/one-msc.yaml
only: virtual
steps:
  - together: [sms: { by: anna, to: "50 1999", text: One }, sms: { by: controller, to: "50 1999", text: One }]
  - expect: { anna: &unknown { report: failed, cause: noSuchCall }, controller: *unknown }
  - together: [sms: { by: anna, to: "491835501999", text: One }, sms: { by: controller, to: "491835501999", text: One }]
  - expect: { anna: *unknown, controller: *unknown }
  - together: [sms: { by: anna, to: controller, text: Three }, sms: { by: controller, to: anna, text: Three }]
  - expect: { anna: &sent { report: accepted, cause: none, inbox: [Three] }, controller: *sent }
