exports.rate = () => 15;
