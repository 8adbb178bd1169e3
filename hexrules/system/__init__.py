"""What the program asks of the operating system: its own folders, a cache, processes and signals."""
