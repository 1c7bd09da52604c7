const { survey } = require("./survey.cjs");

survey(require).then((report) => console.log(JSON.stringify(report)));
