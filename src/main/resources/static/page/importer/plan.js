// A recipe in the making, with the questions that are open about it. It is never changed in place.

/** @import {Api} from "../types.js" */
/** @import {Recipe, Source} from "./recipes.js" */
import { changedAt, unlessEmpty, withFields } from "../unchanging.js";

/**
 * @typedef {object} Question
 * @property {string} file
 * @property {number} [key] That of the source which it is about. Without one, it is about the recipe.
 * @property {string[]} path The fields that lead from there to the answer.
 * @property {string} message
 * @property {Api["RecipeChoice"][]} choices
 * @property {boolean} [isAnswered]
 */

/** @typedef {{key: number, source: Source}} Entry The key lets a question follow its source when others come and go. */

/**
 * @typedef {object} Plan
 * @property {Omit<Recipe, "sources">} shared
 * @property {Entry[]} entries
 * @property {Question[]} questions
 * @property {Source[]} absent Sources of the review's recipe whose files were not given. They stay in the saved recipe.
 * @property {"review" | "remembered" | "suggested"} provenance
 */

let keysMade = 0;

/** @type {(file: string, source: Source) => Entry} */
export const entryOf = (file, source) => ({ key: ++keysMade, source: { ...source, file } });

/** @type {(plan: Plan) => Recipe} */
export const recipeOf = ({ shared, entries }) => ({ ...shared, sources: entries.map(({ source }) => source) });

/** @type {(plan: Plan) => Question[]} Those that must be answered before the triangles are used. */
export const openQuestions = ({ questions }) =>
  questions.filter(({ isAnswered, choices }) => !isAnswered && choices.length > 0);

/** @type {(plan: Plan, question: Question) => unknown} */
export function answerIn({ shared, entries }, { file, key, path }) {
  if (key === undefined && path[0] === "sources")
    return entries
      .filter(({ source }) => source.file === file)
      .map(({ source }) => withFields(source, { file: undefined }));
  const owner = key === undefined ? shared : entries.find((entry) => entry.key === key)?.source;
  return path.reduce((/** @type {any} */ part, name) => part?.[name], owner);
}

/** @type {(plan: Plan, key: number, change: (source: Source) => Source) => Plan} */
export function withSource(plan, key, change) {
  return {
    ...plan,
    entries: plan.entries.map((entry) => (entry.key === key ? { key, source: change(entry.source) } : entry)),
  };
}

/** @type {(plan: Plan, entries: Entry[]) => Plan} The questions of a source go with it. */
export function withEntries(plan, entries) {
  const questions = plan.questions.filter(({ key }) => key === undefined || entries.some((entry) => entry.key === key));
  return { ...plan, entries, questions };
}

/** @type {(plan: Plan, isSettled: (question: Question) => boolean) => Plan} */
export function settled(plan, isSettled) {
  return {
    ...plan,
    questions: plan.questions.map((question) => (isSettled(question) ? { ...question, isAnswered: true } : question)),
  };
}

/** @type {(plan: Plan, question: Question, value: any) => Plan} */
export function withAnswer(before, question, value) {
  const { file, key, path, choices, message } = question;
  const plan = settled(before, (each) => each.message === message && each.file === file && each.key === key);
  if (key !== undefined)
    return withSource(plan, key, (source) => ({ ...changedAt(source, path, () => value ?? undefined), file }));
  if (path[0] === "sources") {
    const others = plan.entries.filter(({ source }) => source.file !== file);
    return withEntries(plan, [
      ...others,
      ...(value ?? []).map((/** @type {Source} */ source) => entryOf(file, source)),
    ]);
  }
  // What other files or the user left out is not this question's to decide.
  const inDoubt = choices.flatMap((choice) => choice.value ?? []);
  const leftOut = (/** @type {string[]} */ names = []) =>
    unlessEmpty([...names.filter((name) => !inDoubt.includes(name)), ...(value ?? [])]);
  return { ...plan, shared: changedAt(plan.shared, path, path[0] === "leaveOut" ? leftOut : () => value ?? undefined) };
}

/**
 * Gives a segment another name. What had been renamed to its old name follows, and so do its treaties.
 * @type {(plan: Plan, id: string, name: string) => Plan}
 */
export function withName(plan, id, name) {
  const renames = Object.entries(plan.shared.rename ?? {});
  const all = renames.some(([, to]) => to === id)
    ? renames.map(([from, to]) => [from, to === id ? name : to])
    : [...renames, [id, name]];
  const rename = unlessEmpty(Object.fromEntries(all.filter(([from, to]) => from !== to)));
  const treaties = plan.shared.treaties?.map((treaty) => ({
    ...treaty,
    segments: treaty.segments?.map((each) => (each === id ? name : each)),
  }));
  return { ...plan, shared: withFields(plan.shared, { rename, treaties }) };
}
