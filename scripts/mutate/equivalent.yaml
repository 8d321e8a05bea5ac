# Mutants that change no behaviour, and are left out of the rate. The reasons are model-labelled.
# Each line is `ID: reason`. A listed mutant is still judged, and is not left out if it is found or changes the wire.
