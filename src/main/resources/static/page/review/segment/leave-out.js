/** @import {Review} from "../types.js" */
import { html } from "../../preact.js";
import { withFields } from "../../unchanging.js";
import { attempt, editBook } from "../edits.js";

/** @type {(review: Review, id: string) => Review} */
function withoutSegment(review, id) {
  const { segments, correlation, recipe } = review;
  const k = segments.findIndex((segment) => segment.id === id);
  if (k < 0) return review;
  return withFields(review, {
    segments: segments.toSpliced(k, 1),
    correlation: Array.isArray(correlation)
      ? correlation.toSpliced(k, 1).map((row) => row.toSpliced(k, 1))
      : correlation,
    // The recipe remembers it, so that the next import does not bring the segment back.
    recipe: recipe && segments[k].triangle ? { ...recipe, leaveOut: [...(recipe.leaveOut ?? []), String(id)] } : recipe,
  });
}

/** @param {{review: Review, id: string}} props */
export function LeaveOut({ review, id }) {
  const remove = () => attempt("Leave out", () => editBook(`Left out ${id}`, (now) => withoutSegment(now, id)));
  return (
    review.segments.length > 1 && html`<button type="button" onClick=${remove}>Leave it out of the review</button>`
  );
}
