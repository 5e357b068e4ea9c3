title: Module mocking
summary: Swap what a file imports, without touching the file.
part: The core
