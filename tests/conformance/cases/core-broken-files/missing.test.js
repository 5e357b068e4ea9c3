import './gone'; test('never', () => {});
