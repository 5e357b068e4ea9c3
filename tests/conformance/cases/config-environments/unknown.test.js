/** @jest-environment nowhere */
test("unknown", () => {});
