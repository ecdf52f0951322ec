// The plan with which the importer opens: the review's own recipe where it fits the files, or else the likely one.

/** @import {Entry, Plan, Question} from "./plan.js" */
/** @import {Opened, Recipe, Source} from "./recipes.js" */
/** @import {Remembered} from "./remembered.js" */
import { readNumber } from "../numbers.js";
import { isSame, unlessEmpty, withFields } from "../unchanging.js";
import { fieldName } from "../words.js";
import { entryOf } from "./plan.js";
import { PASTED, claimMeasuresOf, isGrid, isRecords, isSameName, sourceOfQuery, tableOf } from "./recipes.js";
import { rememberedSources } from "./remembered.js";

/** @typedef {{entries: Entry[], questions: Question[], leaveOut?: string[]}} Part What one file adds to the plan. */

const BASES = [
  { label: "Totals or balances to date", value: "cumulative" },
  { label: "The movement of each period", value: "incremental" },
];

/** @type {(opened: Opened) => Part} */
function suggested({ file, recipe, questions = [] }) {
  const entries = (recipe?.sources ?? []).map((source) => entryOf(file.name, source));
  const placed = questions.map(({ pointer, message, choices }) => {
    const steps = pointer.split("/").slice(1);
    const key = steps[0] === "sources" ? entries[Number(steps[1])]?.key : undefined;
    return { file: file.name, key, path: key === undefined ? steps : steps.slice(2), message, choices };
  });
  return { entries, questions: placed, leaveOut: recipe?.leaveOut };
}

/**
 * Reads a file as an earlier one was read. Like headings do not prove a like basis, so that is asked again if today's
 * amounts speak against it, or if they do not confirm it in a grid or a paste, which could be anything.
 * @type {(opened: Opened, sources: Source[]) => Part}
 */
function asBefore(opened, sources) {
  const { name: file } = opened.file;
  const today = suggested(opened);
  const entries = sources.map((source) => entryOf(file, source));
  const doubts = entries.flatMap(({ key, source }) =>
    claimMeasuresOf(source).flatMap((measure) => {
      const { add, basis } = source[measure];
      const twin = today.entries.find(
        (each) => each.source[measure] && isSame(each.source[measure].add, add) && each.source.table === source.table,
      );
      const isSure =
        twin && !today.questions.some((each) => each.key === twin.key && isSame(each.path, [measure, "basis"]));
      if (isSure ? twin.source[measure].basis === basis : !(file === PASTED || (isGrid(source) && !add))) return [];
      const evidence = isSure ? `, but today’s amounts look ${twin.source[measure].basis}` : "";
      const message = `${add?.join(" + ") ?? fieldName(measure)} was ${basis} last time${evidence}. What is it now?`;
      return [{ file, key, path: [measure, "basis"], message, choices: BASES }];
    }),
  );
  return { entries, questions: [...doubts, ...today.questions.filter(({ path }) => path[0] === "asOf")] };
}

/** @type {(opened: Opened, sources: Source[]) => Part} The browser remembers columns, and leaves the rest to today's file. */
function withRememberedColumns(opened, sources) {
  const [today, part] = [suggested(opened), asBefore(opened, sources)];
  const [{ key, source }] = part.entries;
  const currency = today.entries[0]?.source.currency;
  const others = today.questions
    .filter(({ path }) => ["currency", "leaveOut"].includes(path[0]))
    .map((question) => ({ ...question, key: question.key && key }));
  return {
    entries: part.entries.with(0, { key, source: withFields(source, { currency }) }),
    questions: [...part.questions, ...others],
    leaveOut: today.leaveOut,
  };
}

/** @type {(opened: Opened) => Part} A start for the user's own choices, on which the import says what is wrong. */
function unrecognised({ file, tables }) {
  const entry = entryOf(file.name, sourceOfQuery(tables[0].settings));
  const message = "Are the amounts cumulative or incremental?";
  return {
    entries: [entry],
    questions:
      tables[0].layout === "saved"
        ? []
        : [{ file: file.name, key: entry.key, path: ["paid", "basis"], message, choices: BASES }],
  };
}

/**
 * A file in which the service finds no claims may hold the premiums of the others.
 * @type {(opened: Opened, claims: Source[]) => Part | undefined}
 */
function asPremiums({ file, tables }, claims) {
  const [{ columns, rows, number }] = tables;
  const origin = columns.find((name) => /year|origin|period|quarter|month|date|^[au]y$/i.test(name)) ?? columns[0];
  const isAmounts = (/** @type {string} */ name) =>
    rows.some((cells) => typeof readNumber(cells[columns.indexOf(name)] ?? "") === "number");
  const wanted = claims.flatMap(({ groupBy = [] }) => groupBy);
  const others = columns.filter((name) => name && name !== origin);
  const shared = others.filter((name) => wanted.some((each) => isSameName(each, name)));
  const isGrouped = claims.some(({ groupBy, segment }) => groupBy ?? segment);
  const groupBy = shared.length > 0 || !isGrouped ? shared : others.filter((name) => !isAmounts(name)).slice(0, 1);
  const amounts = others.filter((name) => !groupBy.includes(name) && isAmounts(name));
  if (amounts.length === 0) return undefined;
  const table = tables.length > 1 ? String(number) : undefined;
  const entry = entryOf(
    file.name,
    withFields({}, { table, origin, groupBy: unlessEmpty(groupBy), exposure: { add: [amounts[0]] } }),
  );
  const choices = amounts.map((label) => ({ label, value: { add: [label] } }));
  const question = {
    file: file.name,
    key: entry.key,
    path: ["exposure"],
    message: "Which column holds the premiums?",
    choices,
  };
  const isPlain = amounts.length === 1 && /prem|earn|expos/i.test(`${amounts[0]} ${file.name}`);
  return { entries: [entry], questions: isPlain ? [] : [question] };
}

/**
 * Sources that name no segment are added up. So where several files give payments, each is asked what it holds.
 * @type {(parts: Part[]) => Part[]}
 */
function toldApart(parts) {
  const isBare = (/** @type {Part} */ { entries: [first, ...rest] }) =>
    rest.length === 0 && first?.source.paid && !first.source.segment && !first.source.groupBy;
  const bare = parts.filter(isBare);
  const stem = (/** @type {Part} */ { entries }) => String(entries[0].source.file).replace(/\.\w+(\.gz)?$/, "");
  return parts.map((part) => {
    if (bare.length < 2 || !bare.includes(part)) return part;
    const [{ key, source }] = part.entries;
    const own = { ...source, segment: stem(part) };
    const ofAnother = (/** @type {Part} */ other) =>
      ["incurred", "caseReserve", "paid"].map((measure) => ({
        label: `${measure === "paid" ? "More payments" : fieldName(measure)} of ${stem(other)}`,
        value: withFields(source, { segment: stem(other), paid: undefined, [measure]: source.paid }),
      }));
    const choices = [
      { label: "The payments of a segment of its own", value: own },
      ...bare
        .filter((other) => other !== part)
        .slice(0, 3)
        .flatMap(ofAnother),
    ];
    const question = { file: String(source.file), key, path: [], message: "What does this file hold?", choices };
    return { ...part, entries: [{ key, source: own }], questions: [question, ...part.questions] };
  });
}

/**
 * For each file, the sources of a recipe that read its forerunner: those of the one file whose columns and tables it
 * has. Where several have them, the name decides, apart from its digits.
 * @type {(files: Opened[], recipe: Recipe | undefined) => (Source[] | undefined)[]}
 */
function forerunners(files, recipe) {
  const groups = new Set(Map.groupBy(recipe?.sources ?? [], ({ file }) => file).values());
  const letters = (name = "") => name.replace(/[\P{L}]/gu, "").toLowerCase();
  return files.map(({ file, tables }) => {
    const fitting = [...groups].filter((sources) => sources.every((source) => tableOf(source, tables)));
    const exact = fitting.filter(([first]) => first.file === file.name);
    const named = fitting.filter(([first]) => letters(first.file) === letters(file.name));
    const [group] = [exact, named, fitting].find((some) => some.length === 1) ?? [];
    if (group) groups.delete(group);
    return group;
  });
}

/** @typedef {{files: Opened[], plan: Plan}} InHand The plan from before a file was added or removed. */

/** @type {(opened: Opened, inHand: InHand | undefined) => Part | undefined} */
function alreadyChosen(opened, inHand) {
  const { name } = opened.file;
  const entries = inHand?.files.includes(opened)
    ? inHand.plan.entries.filter(({ source }) => source.file === name)
    : [];
  return inHand && entries.length > 0
    ? { entries, questions: inHand.plan.questions.filter(({ file }) => file === name) }
    : undefined;
}

/** @type {(files: Opened[], ofReview: Recipe | undefined, remembered: Remembered, inHand?: InHand) => Plan} */
export function firstPlan(files, ofReview, remembered, inHand) {
  const kept = forerunners(files, ofReview);
  const known = files.map((opened, k) => (kept[k] ? undefined : rememberedSources(remembered, opened)));
  const chosen = files.map((opened) => alreadyChosen(opened, inHand));
  const own = toldApart(
    files.map(
      (opened, k) =>
        chosen[k] ??
        (kept[k] ? asBefore(opened, kept[k]) : known[k] ? withRememberedColumns(opened, known[k]) : suggested(opened)),
    ),
  );
  const claims = own.flatMap(({ entries }) => entries.map(({ source }) => source));
  const paysClaims = (/** @type {Source} */ source) => claimMeasuresOf(source).length > 0;
  const premiums = own.map((part, k) => {
    if (kept[k] || !claims.some(paysClaims) || part.entries.some(({ source }) => paysClaims(source))) return undefined;
    // Alone, such a file gives no triangle. The service says so, which is beside the point here.
    return part.entries.length > 0
      ? { ...part, questions: part.questions.filter(({ choices }) => choices.length > 0) }
      : asPremiums(files[k], claims);
  });
  const parts = own.map(
    (part, k) => premiums[k] ?? (part.entries.length > 0 || files.length > 1 ? part : unrecognised(files[k])),
  );
  // Premiums that the records repeat would be added to those of their own file.
  const replaced = (/** @type {Entry} */ { key, source }) => ({
    key,
    source: premiums.some(Boolean) && isRecords(source) ? withFields(source, { exposure: undefined }) : source,
  });

  const earlier = chosen.some(Boolean) ? inHand?.plan.shared : undefined;
  const isKept = kept.some(Boolean);
  const ofFiles = parts.flatMap((part) => part.leaveOut ?? []);
  return {
    shared: withFields(
      { version: 1 },
      {
        asOf: files.find(({ recipe }) => recipe?.asOf)?.recipe?.asOf,
        treaties: claims.some(({ claim }) => claim) ? ofReview?.treaties : undefined,
        rename: unlessEmpty(Object.assign({}, ...files.map(({ recipe }) => recipe?.rename), ofReview?.rename)),
        ...earlier,
        leaveOut: unlessEmpty([...new Set([...((earlier ?? ofReview)?.leaveOut ?? []), ...ofFiles])]),
      },
    ),
    entries: parts.flatMap(({ entries }) => entries.map(replaced)),
    questions: parts.flatMap(({ questions }) => questions),
    absent: isKept ? (ofReview?.sources ?? []).filter((source) => !kept.flat().includes(source)) : [],
    provenance: isKept ? "review" : known.some(Boolean) ? "remembered" : "suggested",
  };
}
