"""Users' files: read within limits and in any encoding, and written so that none is lost."""
