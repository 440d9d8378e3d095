"""The market clock, the day's timetable and the command loop."""
