title: What to test
summary: Decide where a mock belongs, which tests to delete, and how far to trust a coverage figure.
part: Practice
