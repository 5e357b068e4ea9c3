/**
 * @jest-environment-options {"url": "https://other.test/", "customExportConditions": ["node"]}
 */
test("options", () => expect([location.host, typeof require("sinon").stub]).toEqual(["other.test", "function"]));
