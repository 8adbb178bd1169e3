"""The fourth stage: what is wrong with a work, how sure that is, and what it changes."""
