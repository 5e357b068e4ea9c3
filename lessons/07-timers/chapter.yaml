title: Timers
summary: Test code that waits, without waiting.
part: The core
