name: Long texts in both alphabets arrive whole, in a ciphered call and one by one
topology: ../../topologies/short-messages.yaml
covers: [SMS-3, SMS-10]
steps:
  - call: { by: anna, group: 300 }
  - expect: { anna: talking, nils: listening, sara: listening, sven: listening }

  - sms:
      by: visitor
      to: secret
      text: &gsm >-
        Speed limit 40 km/h from km 12.3 to km 14.8 [both tracks] until further notice. Report to the signaller
        before passing signal {N12}; the fine for ignoring this is 500€ ~ no exceptions @ any time | ÄÖÜ ß é ñ
  - expect: { anna: { inbox: [*gsm] }, sara: { inbox: [*gsm] } }

  # One answer fetches every part, and what has come since the paging.
  - sms:
      by: visitor
      to: sara
      text: &emoji >-
        🚧 Prace na torze 2 między Łodzią a Koluszkami 🚧 Zwolnij do 20 km/h i czekaj na sygnał od kierownika
        robót 👷‍♀️ Dziękujemy za cierpliwość 🙏🙏🙏🙏🙏🙏🙏🙏🙏🙏
  - sms: { by: visitor, to: sara, text: 007 }
  - expect: { visitor: { report: accepted }, sara: { state: listening, paged: sms } }
  - answer: sara
  - expect:
      sara: { state: listening, call: secret, paged: none, inbox: [*gsm, *emoji, 007] }
      sven: { inbox: [*gsm] }
