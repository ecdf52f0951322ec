package dev.runoff.report.html;

import dev.runoff.problem.Kebab;

/** The colours of the style sheet. They differ in lightness too, for printers without colour. */
public enum Colour implements Kebab {
    DARK,
    MIDDLE,
    LIGHT,
    WARM,
    GREY
}
