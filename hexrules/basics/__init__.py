"""What every part needs: messages, the one kind of error, and where the bundled data are."""
