title: Organising suites
summary: Keep hundreds of tests readable, specific and out of each other's way.
part: Foundations
