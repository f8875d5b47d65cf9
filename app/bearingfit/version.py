"""The program's version."""

VERSION = "0.3.0"
# What Windows knows the program by. Users' pinned buttons depend on it, so it stays the same in every version.
TASKBAR_ID = "BearingFit.BearingFit"
