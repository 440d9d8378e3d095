"""Time, and the order in which things happen.

A `Scheduler` takes one marketplace's commands: it stamps each with the time, runs it, and tells
the listeners. All of a venue's schedulers share one `CommandLoop`, which reads the `Clock` and
fires whatever is due: each marketplace's `Agenda` (its `timetable` and its timers), and the calls
that others have booked. `calendar` converts between instants and Toronto time, and `contra` fills
a chosen order with real orders from the other side.
"""
