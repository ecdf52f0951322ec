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

/** Lists the samples that a view can show, and opens the first. */
export async function offerSources() {
  /** @type {{samples: Sample[]}} */
  const { samples } = await callForJson("/v1/samples");
  const groups = VIEWS.map((view) => {
    const own = samples.filter(({ route }) => route === view.route);
    return element(
      "optgroup",
      { label: view.name },
      own.map(({ name, title }) => element("option", { value: name }, title)),
    );
  });
  fill(sampleChoice, groups, ownData);
  const openChosen = () => openSample(samples.filter(({ name }) => name === sampleChoice.value)[0]);
  sampleChoice.onchange = openChosen;
  await openChosen();
}

/**
 * @param {Sample} sample
 * @returns {Promise<void>}
 */
async function openSample(sample) {
  try {
    const route = `/v1/samples/${encodeURIComponent(sample.name)}`;
    const {
      triangle,
      model,
      models = [],
      options,
      ...sweep
    } = await withProgress((signal) => callForJson(route, { signal }));
    const { detail, ...shown } = options ?? {};
    itemChoice.hidden = true;
    const fresh = {
      triangle,
      model: model ?? structuredClone(models[0]) ?? { type: modelTypes()[0] },
      models,
      options: { quantiles: LEVELS, ...shown },
      sweep: { ...SWEEP, ...sweep },
    };
    adopt(
      fresh,
      sample.source,
      [],
      VIEWS.find((view) => view.route === sample.route),
    );
  } catch (failure) {
    report(failure, () => openSample(sample));
  }
}

/** @type {(imported: Imported, source: string) => void} */
function openImported({ items, warnings = [] }, source) {
  const openChosen = () => {
    // Exclusions name cells of the old triangle, and the same labels may well recur in the new one.
    [inputs.model, ...inputs.models].forEach((model) => setExcluded(model, []));
    adopt({ ...inputs, triangle: items[itemChoice.selectedIndex].triangle }, source, warnings);
  };
  ownData.selected = true;
  fill(
    itemChoice,
    items.map(({ id }) => element("option", {}, id)),
  );
  itemChoice.hidden = items.length < 2;
  itemChoice.onchange = openChosen;
  openChosen();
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
      importWarnings.append(warningBanner(imported.warnings ?? [], `from reading the ${layer}`) || "");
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
  catchTables(open);
}
