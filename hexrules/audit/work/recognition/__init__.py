"""Which rule of the rule base a working applies."""
