import { writeFileSync } from "node:fs";
import { join } from "node:path";

const FILES = {
  // Two pairs and a lone case. A week later, one new case links the pairs and another stands alone.
  "week1.csv": "case,x,y\nann,0,0\nbob,1,0\ncy,4,0\ndi,5,0\ned,20,0\n",
  "week2.csv": "case,x,y\nflo,40,0\ned,20,0\ndi,5,0\ncy,4,0\ngus,2.5,0\nbob,1,0\nann,0,0\n",
  "about.csv": [
    "town,case,onset,age",
    "Köln,ann,21/11/2021,30",
    "Köln,bob,2021,41",
    "Porto,cy,14/03/2022,52",
    "Köln,di,30/01/2022,",
    "Lyon,ed,15/06/2020,7",
    "Köln,gus,25/12/2021,60",
    "Oslo,nobody,13/01/2020,1",
  ].join("\n"),
};

/** Writes two weeks of a few cases, and their metadata. It gives the path of any file in that folder. */
export function writeCases(folder) {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  return (name) => join(folder, name);
}
