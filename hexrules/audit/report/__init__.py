"""The last stage: findings become the entries of a report."""
