// Where the triangle comes from: a sample, or the user's own table.

/** @import {Inputs, Sample, Triangle, Warning} from "./types.js" */
/** @import {Imported} from "./inputs/importer.js" */
/** @import {View} from "./views.js" */
import { callForJson } from "./api.js";
import { modelTypes } from "./contract.js";
import { element, fill, part } from "./dom.js";
import { setExcluded } from "./exclusions.js";
import { editData } from "./inputs/data-editor.js";
import { catchTables, openImporter } from "./inputs/importer.js";
import { addLayer } from "./inputs/layers.js";
import { withProgress } from "./progress.js";
import { warningBanner } from "./results/warnings.js";
import { forgetOtherTypes } from "./model-change.js";
import { VIEWS } from "./views.js";
import { report, run, start } from "./workbench.js";

/** The service's default levels are all above the median, and an interval needs two sides. */
const LEVELS = [0.05, 0.5, 0.75, 0.95, 0.995];
const SWEEP = { from: 0, to: 3, steps: 13 };

const sampleChoice = part("sample", HTMLSelectElement);
const itemChoice = part("item", HTMLSelectElement);
const importWarnings = part("import-warnings", HTMLElement);
const ownData = element("option", { value: "", hidden: true }, "Your own data");

/** @type {Inputs} */
let inputs;

/**
 * The last table read. It stays on offer while the user looks at a sample.
 * @type {Imported & {name: string}}
 */
let own;

/** Lists the samples that a view can show, and opens the first. */
export async function offerSources() {
  /** @type {{samples: Sample[]}} */
  const { samples } = await callForJson("/v1/samples");
  const groups = VIEWS.map((view) => {
    const shown = samples.filter(({ route }) => route === view.route);
    return element(
      "optgroup",
      { label: view.name },
      shown.map(({ name, title }) => element("option", { value: name }, title)),
    );
  });
  fill(sampleChoice, groups, ownData);
  const openChosen = async () => {
    const sample = samples.find(({ name }) => name === sampleChoice.value);
    return sample ? openSample(sample) : openItem();
  };
  /** @type {() => Promise<void>} */
  const openOrReport = () => openChosen().catch((failure) => report(failure, openOrReport));
  sampleChoice.onchange = openOrReport;
  await openChosen();
}

/** @param {Sample} sample */
async function openSample(sample) {
  const route = `/v1/samples/${encodeURIComponent(sample.name)}`;
  const request = await withProgress((signal) => callForJson(route, { signal }));
  const { triangle, model, models = [], options: { detail, ...options } = {}, ...sweep } = request;
  itemChoice.hidden = true;
  const fresh = {
    triangle,
    model: model ?? structuredClone(models[0]) ?? { type: modelTypes()[0] },
    models,
    options: { quantiles: LEVELS, ...options },
    sweep: { ...SWEEP, ...sweep },
  };
  adopt(
    fresh,
    sample.source,
    [],
    VIEWS.find((view) => view.route === sample.route),
  );
}

/** @type {(imported: Imported, name: string) => void} */
function openImported(imported, name) {
  own = { ...imported, name };
  ownData.hidden = false;
  ownData.selected = true;
  fill(
    itemChoice,
    own.items.map(({ id }) => element("option", {}, id)),
  );
  openItem();
}

function openItem() {
  const { items, name, reading, warnings } = own;
  itemChoice.hidden = items.length < 2;
  // Exclusions name cells of the old triangle, and the same labels may well recur in the new one.
  for (const model of [inputs.model, ...inputs.models]) {
    setExcluded(model, []);
    forgetOtherTypes(model);
  }
  adopt({ ...inputs, triangle: items[itemChoice.selectedIndex].triangle }, `${name}. ${reading}`, warnings);
}

/**
 * @param {Inputs} fresh
 * @param {string} source
 * @param {Warning[]} warnings From reading the file.
 * @param {View} [view]
 */
function adopt(fresh, source, warnings, view) {
  if (!inputs) acceptTables();
  inputs = fresh;
  part("credit", HTMLElement).textContent = source;
  fill(importWarnings, warningBanner(warnings, "from reading the table"));
  edit(fresh.triangle);
  start(fresh, view);
}

/** @param {Triangle} triangle */
function edit(triangle) {
  editData(triangle, run, (layer) =>
    openImporter(`Add ${layer}`, (imported) => {
      addLayer(triangle, layer, imported);
      importWarnings.append(warningBanner(imported.warnings, `from reading the ${layer}`) || "");
      edit(triangle);
      run();
    }),
  );
}

function acceptTables() {
  const open = () => openImporter("Your triangle", openImported);
  const opener = part("open-import", HTMLButtonElement);
  opener.addEventListener("click", open);
  opener.disabled = false;
  itemChoice.addEventListener("change", openItem);
  catchTables(open);
}
