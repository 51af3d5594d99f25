// Runs every test in one process, so that the sites are written and the browser is started only once.
import "./calculator.test.js";
import "./lines.test.js";
import "./search.test.js";
import "./site.test.js";
import "./agreement.test.js";
