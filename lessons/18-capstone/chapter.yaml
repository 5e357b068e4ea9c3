title: Capstone
summary: Test a whole app unaided, add a feature test-first, and set up a project of your own.
part: Practice
