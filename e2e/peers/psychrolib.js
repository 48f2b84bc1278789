// Times PsychroLib's full state. Standard input is JSON columns of dry bulb, relative
// humidity and pressure. It prints the nanoseconds for one state, and the mean wet bulb.
"use strict";
const fs = require("node:fs");
const psychrolib = require("psychrolib");

/**
 * @param {number[][]} columns
 * @returns {[number, number]}
 */
function pass([dryBulbC, humidity, pressurePa]) {
  const start = process.hrtime.bigint();
  let sum = 0;
  for (let i = 0; i < dryBulbC.length; i++) {
    sum += psychrolib.CalcPsychrometricsFromRelHum(dryBulbC[i], humidity[i], pressurePa[i])[1];
  }
  return [Number(process.hrtime.bigint() - start) / dryBulbC.length, sum / dryBulbC.length];
}

psychrolib.SetUnitSystem(psychrolib.SI);
const columns = JSON.parse(fs.readFileSync(0, "utf8"));
// The best pass is one that the compiler has warmed to.
const passes = Array.from({ length: 100 }, () => pass(columns)).sort((a, b) => a[0] - b[0]);
console.log(passes[0].join(" "));
