// The detector's models take a tenth of a second to load, which Unicode and Western files never need.
module.exports = () => require('jschardet');
