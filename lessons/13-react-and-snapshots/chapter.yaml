title: React and snapshots
summary: Test components through the page they draw, and learn when a recording can stand in for an assertion.
part: Applications
