# Puts every BSS of a topology on the standard A interface.
network: { aInterface: 3gpp }
