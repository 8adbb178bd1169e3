not_found: there is no such file. Check the name and the folder.
is_folder: this is a folder. Name a file.
unreadable: the file cannot be read ({cause}). Check that you may open it.
too_large: the file is larger than the limit of {limit} MB. Split it, or remove what is not needed.
unknown_encoding: the encoding of this text is not recognised. Save it in UTF-8.
doubtful_encoding: 'the encoding of this text is in doubt: a word is “{first}” in {page}, and “{second}” in {other}. Save it in
  UTF-8.'
lost_character: Line {line} has a character that could not be read, shown as “�”. Type it again, and save the file in UTF-8.
not_text: this is not a text file. Save it as text in UTF-8.
locked: the file is open in Word or another program, or is read-only. Close it, or choose another name.
no_permission: you may not write to this folder. Choose another one.
unwritable: the file cannot be written ({cause}). Choose another name or folder.
line: line {number}
bad_yaml: this is not valid YAML ({cause}). Check the indentation and the space after each colon, and put quotes around a value that holds a colon
  or begins with a bracket, a quotation mark or a sign such as * or %.
bad_key: 'a key must be a plain name. Write `name: value`.'
duplicate_key: “{key}” is already on line {first}. Keep one of the two.
yaml_too_big: the file passes the limit of {depth} levels of nesting, {nodes} entries or {characters} characters,
  aliases included. Simplify
  it.
unknown_version: format version {version} is not known; this hexrules reads version {known}. Upgrade hexrules, or
  correct `version`.
mixed_indents: tabs and spaces are mixed in the indentation, so it is unclear what belongs under what. Use spaces alone.
