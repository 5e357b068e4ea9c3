title: End-to-end tests
summary: Test whole journeys, choose a browser tool, and keep wide tests steady.
part: Practice
