module.exports = 'page';
