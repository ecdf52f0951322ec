package dev.runoff.findings.codes;

import dev.runoff.problem.Kebab;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;

/** A constant of one of the {@link #TOPICS}. It is marked {@link Caution} or {@link Note}, with its meaning. */
public interface WarningCode extends Kebab {
    /** In the order of the reference page. */
    List<Class<? extends WarningCode>> TOPICS = List.of(
            DataCode.class,
            ReserveCode.class,
            ErrorCode.class,
            PatternCode.class,
            ConsensusCode.class,
            ModelCode.class,
            AdjustmentCode.class,
            ExhibitCode.class,
            ReviewCode.class,
            BookingCode.class,
            ChangeCode.class,
            AnalysisCode.class,
            FileCode.class);

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface Topic {
        String title();

        String about();
    }

    /** A figure may mislead. Where the case is harmless, the code that warns may still give it as a note. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    @interface Caution {
        String value();
    }

    /** It only records what was done. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    @interface Note {
        String value();
    }

    default Declaration declaration() {
        return Declaration.of(this);
    }
}
