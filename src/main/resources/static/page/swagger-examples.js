// Runs in Swagger UI. Left alone, that quotes an NDJSON example as one JSON string, keeps the last type's body, and
// leaves out the query that a table needs.

/** @import {Settings} from "./types.js" */

/**
 * The query parameters with which the example table is read.
 * @type {Settings}
 */
const FOR_TABLES = {
  basis: "cumulative",
  fileQuery: JSON.stringify({ model: "chain-ladder", basis: "cumulative" }, null, 2),
};

/** @param {Element} block An operation. */
function fillExample(block) {
  const { specSelectors, specActions, oas3Selectors, oas3Actions } = /** @type {Settings} */ (window).ui;
  const path = block.querySelector("[data-path]")?.getAttribute("data-path") ?? "";
  const operation = specSelectors.specJsonWithResolvedSubtrees().getIn(["paths", path, "post"]);
  const type = oas3Selectors.requestContentType(path, "post");
  const media = operation?.getIn(["requestBody", "content", type])?.toJS();
  const text = media?.example ?? Object.values(media?.examples ?? {})[0]?.value;
  const isText = typeof text === "string";
  if (isText) oas3Actions.setRequestBodyValue({ value: text, pathMethod: [path, "post"] });
  if (media?.schema?.properties?.recipe) {
    // The word "string", which Swagger UI makes up, would be sent as the recipe of an upload.
    oas3Actions.setRequestBodyValue({ value: operation.clear().set("recipe", ""), pathMethod: [path, "post"] });
    oas3Actions.setRequestBodyInclusion({ value: false, pathMethod: [path, "post"], name: "recipe" });
  }
  for (const parameter of operation?.get("parameters") ?? []) {
    const value = FOR_TABLES[parameter.get("name")];
    if (value) specActions.changeParamByIdentity([path, "post"], parameter, isText ? value : null);
  }
}

/** @type {(control: string) => (event: Event) => void} */
const after =
  (control) =>
  ({ target }) => {
    const block = target instanceof Element && target.matches(control) && target.closest(".opblock-post");
    // Swagger UI draws its own body first.
    if (block) setTimeout(fillExample, 0, block);
  };

document.addEventListener("change", after(".body-param-content-type select"), true);
document.addEventListener("click", after(".try-out__btn"), true);
