// What the files leave open. Nothing is chosen in advance, since each answer moves the figures.

/** @import {Update} from "../unchanging.js" */
/** @import {Plan, Question} from "./plan.js" */
import { html } from "../preact.js";
import { isSame } from "../unchanging.js";
import { inTradeWords } from "../words.js";
import { answerIn, openQuestions, withAnswer } from "./plan.js";

/** @param {{plan: Plan, update: Update<Plan>, namesFiles: boolean}} props */
export function Questions({ plan, update, namesFiles }) {
  const shown = plan.questions.filter(({ choices, isAnswered }) => choices.length > 0 || !isAnswered);
  if (shown.length === 0) return null;
  const one = (/** @type {Question} */ question, /** @type {number} */ k) => {
    const text = `${namesFiles ? `${question.file}: ` : ""}${inTradeWords(question.message)}`;
    if (question.choices.length === 0) return html`<p>${text}</p>`;
    const choice = (/** @type {Question["choices"][0]} */ { label, value }) => {
      const isChosen = Boolean(question.isAnswered) && isSame(answerIn(plan, question) ?? [], value ?? []);
      return html`<label class="tick">
        <input
          type="radio"
          name=${`question-${k}`}
          checked=${isChosen}
          onChange=${() => update((before) => withAnswer(before, question, value))}
        />${label}
      </label>`;
    };
    return html`<fieldset>
      <legend>${text}</legend>
      ${question.choices.map(choice)}
    </fieldset>`;
  };
  return html`<section class=${openQuestions(plan).length > 0 ? "questions open" : "questions"} aria-label="Questions">
    ${shown.map(one)}
  </section>`;
}
