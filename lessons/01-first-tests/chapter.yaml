title: First tests and why
summary: Write a test, watch it fail, and learn what it is worth.
part: Foundations
