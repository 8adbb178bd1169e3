encrypted: the file is protected by a password. Save a copy without one.
damaged: the file is damaged or incomplete. Open it in the program that made it and save it again.
too_many_parts: the file holds more than the limit of {limit} parts. Split it.
too_large: the file unpacks to more than the limit of {limit} MB. Split it, or compress its pictures.
too_much_text: the text of the file unpacks to more than the limit of {limit} MB. Split it.
too_long: the text of the file is longer than the limit of {limit} XML elements and attributes. Split it.
