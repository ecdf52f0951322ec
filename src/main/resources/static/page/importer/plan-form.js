// The whole recipe: its sources, the valuation date and the treaties.

/** @import {From} from "../preact.js" */
/** @import {Update} from "../unchanging.js" */
/** @import {Entry, Plan} from "./plan.js" */
/** @import {Opened, Source} from "./recipes.js" */
import { narrowed, schemaNamed } from "../contract.js";
import { Errors } from "../forms/errors.js";
import { Fields } from "../forms/fields.js";
import { html, useContext, useLayoutEffect, useState } from "../preact.js";
import { isSame, withFields, within } from "../unchanging.js";
import { fieldName } from "../words.js";
import { entryOf, settled, withEntries, withSource } from "./plan.js";
import { MEASURES, isGrid, sourceOfQuery, tableOf } from "./recipes.js";
import { SourceForm } from "./source-form.js";

/** @param {{plan: Plan, files: Opened[], segments: string[], update: Update<Plan>}} props Treaties choose among the segments. */
export function PlanForm({ plan, files, segments, update }) {
  const { entries, shared } = plan;
  const [picked, pick] = useState(0);
  const { errors } = useContext(Errors);
  useLayoutEffect(() => {
    const faulty = entries[Number(/^\/sources\/(\d+)/.exec(errors[0]?.pointer ?? "")?.[1])];
    if (faulty) pick(faulty.key);
  }, [errors]);
  const shown = entries.find(({ key }) => key === picked) ?? entries.at(0);
  const tablesOf = (/** @type {Source} */ source) => files.find(({ file }) => file.name === source.file)?.tables ?? [];

  const tab = (/** @type {Entry} */ entry) => {
    const { source, key } = entry;
    const name =
      source.segment ?? (files.length > 1 ? source.file : tableOf(source, tablesOf(source))?.name) ?? source.file;
    const remove = () =>
      update((before) =>
        withEntries(
          before,
          before.entries.filter((each) => each.key !== key),
        ),
      );
    return html`<div key=${key} class=${entry === shown ? "shown" : ""}>
      <button type="button" aria-pressed=${entry === shown} onClick=${() => pick(key)}>
        ${name}${" "}<span class="note"
          >${MEASURES.filter((each) => source[each])
            .map((each) => fieldName(each).toLowerCase())
            .join(", ")}</span
        >
      </button>
      <button type="button" aria-label=${`Do not read ${name}`} onClick=${remove}>×</button>
    </div>`;
  };
  const tables = files.flatMap(({ file, tables: own }) => own.map((table) => ({ file: file.name, table })));
  const add = (/** @type {From<HTMLSelectElement>} */ { target }) => {
    const { file, table } = tables[target.selectedIndex - 1];
    const source = sourceOfQuery(table.settings);
    const entry = entryOf(
      file,
      withFields(source, { segment: isGrid(source) && tables.length > 1 ? table.name : undefined }),
    );
    update((before) =>
      settled(
        withEntries(before, [...before.entries, entry]),
        (each) => each.file === file && isSame(each.path, ["sources"]) && each.choices.length === 0,
      ),
    );
    pick(entry.key);
    target.value = "";
  };
  const sources = html`<div class="found" role="group" aria-label="Tables that are read">
    ${entries.map(tab)}
    <select aria-label="Add a table" onChange=${add}>
      <option value="">Add a table…</option>
      ${tables.map(({ file, table }) => html`<option>${files.length > 1 ? `${file}: ${table.name}` : table.name}</option>`)}
    </select>
  </div>`;

  /** @type {(key: number) => Parameters<typeof SourceForm>[0]["update"]} */
  const updateSource =
    (key) =>
    (change, paths = []) =>
      update((before) =>
        settled(
          withSource(before, key, change),
          (each) => each.key === key && (each.choices.length === 0 || paths.some((path) => isSame(path, each.path))),
        ),
      );
  const recipe = schemaNamed("Recipe");
  const treaty = schemaNamed("RecipeTreaty");
  const covered = { ...treaty.properties?.segments, verbatim: true, items: { enum: segments } };
  const treaties = {
    ...recipe.properties?.treaties,
    items: { ...treaty, properties: { ...treaty.properties, segments: covered } },
  };
  const hasClaims = Boolean(shared.treaties) || entries.some(({ source }) => source.claim);
  const schema = narrowed(
    { properties: { ...recipe.properties, treaties } },
    (name) => name === "asOf" || (name === "treaties" && hasClaims),
  );
  return html`${(tables.length > 1 || entries.length !== 1) && sources}
    ${shown && html`<${SourceForm} key=${shown.key} source=${shown.source} tables=${tablesOf(shown.source)} pointer=${`/sources/${entries.indexOf(shown)}`} update=${updateSource(shown.key)} />`}
    <${Fields} schema=${schema} value=${shared} pointer="" update=${within(update, "shared")} />`;
}
