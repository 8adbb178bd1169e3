kept: '{path} was edited, or not written by hexrules here, so the old file is kept as {kept}'
twice: two outputs of this command would go to this one file, and one would be lost. Give each its own name.
name_too_long: the name or the path is too long for this disk. Choose a shorter one.
cannot_print: standard output cannot be written ({cause}), so it is incomplete. Write to a file with -o.
system_failure: the system refused an operation ({cause}). Check the free space on the disk and your access to it.
is_a_work: >-
  this file holds a calculation and is not the result of an audit, so it looks like a student's work. The name after -o is the
  output's. Put a new name there, such as: -o results
more_unwritten: 'Other files that could not be written: {count}.'
