title: Back ends
summary: Test a server through its requests, and check what it wrote as well as what it said.
part: Applications
