"""Expressions, symbols and units as people write them. Every stage of the audit uses these."""
