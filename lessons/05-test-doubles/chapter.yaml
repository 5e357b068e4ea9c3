title: Test doubles
summary: Stand in for the things a test cannot afford, and find out how they were used.
part: The core
