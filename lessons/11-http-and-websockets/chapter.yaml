title: HTTP and WebSockets
summary: Test a client's side of the conversation, with a server that does as it is told.
part: Applications
