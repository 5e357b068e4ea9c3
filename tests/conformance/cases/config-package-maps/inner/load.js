module.exports = () => require('#rates');
