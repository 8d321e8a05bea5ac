# Emptied by a bad merge. It is counted and named as passed over.
