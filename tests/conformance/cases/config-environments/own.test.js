/** @jest-environment ./own-environment.js */
test("own environment", () => expect([marker, seen]).toEqual(["set up", ["own environment"]]));
