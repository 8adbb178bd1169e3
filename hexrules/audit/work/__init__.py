"""The third stage: the work as a whole. It says what is written and what it means, and judges nothing."""
