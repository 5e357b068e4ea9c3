title: Test-driven development
summary: Write the test first, and let it tell you what to build next.
part: Practice
