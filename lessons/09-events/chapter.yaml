title: Events and side effects
summary: Test code that nobody calls, by making things happen and seeing what follows.
part: The core
