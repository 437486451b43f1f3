// Makes dist/ from the built page: the site, its zip, and the one file.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { oneFile } from "./one-file.mjs";
import { buildDir, filesUnder, root } from "./paths.mjs";
import { writeServiceWorker } from "./service-worker.mjs";

const maxOneFileBytes = 12e6;
const dist = join(root, "dist");
const site = join(dist, "site");
const facts = JSON.parse(readFileSync(join(buildDir, "build.json"), "utf8"));
const page = readFileSync(join(root, "index.html"), "utf8");

rmSync(dist, { recursive: true, force: true });
mkdirSync(site, { recursive: true });
cpSync(buildDir, join(site, "web/build"), { recursive: true });
// The build's name keeps a host's cache from pairing a new page with an old script.
writeFileSync(join(site, "index.html"), page.replace(/web\/build\/main\.(js|css)/g, `$&?v=${facts.buildID}`));
writeServiceWorker(site, facts.buildID);

const entries = filesUnder(site).map((name) => [name, readFileSync(join(site, name))]);
writeFileSync(join(dist, "searchroute-site.zip"), zipSync(Object.fromEntries(entries), { level: 4 }));

const single = await oneFile(page, facts);
writeFileSync(join(dist, "searchroute.html"), single);
const size = Buffer.byteLength(single);
console.log(`Made dist/site, dist/searchroute-site.zip and dist/searchroute.html (${(size / 1e6).toFixed(1)} MB)`);
if (size > maxOneFileBytes) throw new Error(`The one file is past its limit of ${maxOneFileBytes / 1e6} MB.`);
