order.push(typeof expect); beforeEach(() => order.push('each'));
