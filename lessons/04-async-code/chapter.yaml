title: Async code
summary: Keep a test open until the answer arrives.
part: Foundations
