title: Assertions
summary: Say exactly what you expect, and get a useful message when it is not so.
part: Foundations
