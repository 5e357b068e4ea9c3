title: CI and quality
summary: Run the tests on every change, and know what to use where tests cannot help.
part: Practice
