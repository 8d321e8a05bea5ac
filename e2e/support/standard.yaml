# Puts every BSS of a topology on the standard A interface. The codes are two that TS 48.008 has not taken.
network:
  aInterface: 3gpp
  bssmapCodes: { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 }
