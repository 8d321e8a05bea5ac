# Mutants that change no behaviour, and are left out of the rate. The reasons are model-labelled.
# Each line is `ID: reason`. A listed mutant is still judged, and is not left out if it is found or changes the wire.
registers-a7aadc30d8: Undefined is taken as false
registers-a66378ae9b: Undefined is taken as false
registers-e21cab2789: Undefined is taken as false
registers-238b20c4b6: Undefined is taken as false
sms-2dc1c86d1b: Undefined is taken as false
registers-a78a0905d1: Neither text is the name of a cell
registers-3ef980fc52: It is asked only about an IMSI that the HLR has
registers-bdd2d6f111: It is asked only about an IMSI that the HLR has
registers-80a6d1137c: The element is handed no other action
sms-e22c080693: The element is handed no other action
sms-2536d22961: The element is handed no other action
sms-d90bdbe1b4: A further call finds nothing to do
sms-4476306044: A further call finds nothing to do
sms-424b12677a: A further call finds nothing to do
sms-df2d13f69f: A timer then fires once a day, and finds nothing to do
sms-32686d8172: The same time is set again
sms-d3e24abb62: The text is no message, so the list still holds none
sms-fe97684e23: An empty list of changes writes nothing
sms-92e644315d: An empty list of changes writes nothing
sms-63e5c50d66: The first place is taken by the branch before
sms-9a90410d92: Only the message itself has its serial, and it is among the parts
sms-5b436c862e: Each peer that can answer has its table of questions
sms-3925701217: An attempt always has a message
msc-88423c63aa: Neither text is twelve digits
bss-64425b98f3: Undefined is taken as false
bss-4fb771cfa9: Undefined is taken as false
sms-9631423473: A message has left its queue before a copy with its serial is made
sms-985553f81f: No two messages for one recipient have the same serial
sms-1f46119e7a: Only a message that is in the queue is removed
sms-51e0c49f1f: An outcome with a cause lists no copies
terminals-35df67a671: No other activity has that timer
terminals-e431814387: With a recipient there is a first mobile
terminals-03d444cb8a: The same key is derived again
