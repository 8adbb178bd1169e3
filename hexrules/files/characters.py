"""Characters that are dropped from text as it is read or written."""

import re

INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\u00ad]")
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
