// Loading the world's numbering plans takes a tenth of a second, which North American numbers never need.
module.exports = () => ({
  library: require('#libphonenumber'),
  metadata: require('libphonenumber-js/max/metadata'),
});
