import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { enterFolder, primlink } from "../scratch.js";

const FILES = {
  "line.csv": "name,x\n-a,0\nb,0\nc,5\n",
  "about.csv":
    'name,ID,"town, state",date,Lat,Long\n-a,7a,"Austin, ""TX""",2021-03-04,30.25,-97.75\nb,8b,"Lima, Peru",2020-11,,\nc,9c,=x,2019,1,2\n',
  "places.csv": "name,lat,lon\nSan Jose,9.9,-84.1\nb,10,-84\n",
};

async function tableFor(flags) {
  enterFolder(FILES);
  const { stdout, stderr } = await primlink(`line.csv --height 1 --metadata about.csv ${flags}`);
  expect(stderr).not.toMatch(/warning|error/);
  return stdout.split("\n").slice(0, -1);
}

test(".tsv is the clusters with tabs, and quotes only what tabs need", async () => {
  await tableFor("-o a.tsv");
  expect(readFileSync("a.tsv", "utf8").split("\n").slice(0, 3)).toEqual([
    "label\theight_1\tID\ttown, state\tdate\tLat\tLong",
    `'-a\t1\t7a\t"Austin, ""TX"""\t2021-03-04\t30.25\t-97.75`,
    "b\t1\t8b\tLima, Peru\t2020-11\t\t",
  ]);
  expect((await primlink("line.csv --k 1 -o a.overview.tsv")).stderr).toMatch(/overview format has commas/);
});

test("GrapeTree gets no quotes, no comma that is not a delimiter, and the labels as its ID", async () => {
  expect((await tableFor("-O for=grapetree")).slice(0, 2)).toEqual([
    "ID,height_1,ID_2,town; state,date,Lat,Long",
    '-a,1,7a,Austin; "TX",2021-03-04,30.25,-97.75',
  ]);
  expect((await tableFor("-O for=grapetree -O as=tsv")).slice(0, 2)).toEqual([
    "ID\theight_1\tID_2\ttown; state\tdate\tLat\tLong",
    '-a\t1\t7a\tAustin, "TX"\t2021-03-04\t30.25\t-97.75',
  ]);
});

test("Auspice gets its dates under a name that it shows, and no place for what has none", async () => {
  const [header, , second] = await tableFor("-O for=auspice");
  expect([header, second]).toEqual([
    'strain,height_1,ID,"town, state",date_2,latitude,longitude',
    'b,1,8b,"Lima, Peru",2020-11,NA,NA',
  ]);
});

test("Microreact gets an id, places by their full names, and dates in parts", async () => {
  expect(await tableFor("-O for=microreact -O columns=date,lat,long")).toEqual([
    "id,height_1,date,latitude,longitude,year,month,day",
    "-a,1,2021-03-04,30.25,-97.75,2021,3,4",
    "b,1,2020-11,,,2020,11,",
    "c,2,2019,1,2,2019,,",
  ]);
});

test("places that are measured, and labels that Newick quotes, draw advice that works", async () => {
  enterFolder(FILES);
  const command = "places.csv -m haversine --k 1 -O for=microreact";
  const { stderr } = await primlink(command);
  expect(stderr).toMatch(/Newick quotes labels such as "San Jose"/);
  const [advice] = /--show \S+(?=\.)/.exec(stderr);
  expect((await primlink(`${command} ${advice}`)).stdout).toMatch(
    /^id,k_1,latitude,longitude\nSan Jose,1,9.9,-84.1/,
  );
});
