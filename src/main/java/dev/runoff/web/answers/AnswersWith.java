package dev.runoff.web.answers;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Tells the OpenAPI document what a route sends through {@link Answers}, which its signature does not show. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AnswersWith {
    Class<? extends Record> value();

    /** What the rows of its CSV are, for a route that also answers in CSV and as a workbook. */
    String rows() default "";
}
