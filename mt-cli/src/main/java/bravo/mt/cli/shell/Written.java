package bravo.mt.cli.shell;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a flag that names an output. {@link CommandFiles} takes every other path on a command line for an input. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Written {
    /** What the flag names. */
    Kind value() default Kind.FILE;

    /** The kinds of output. */
    enum Kind {
        /** One file, which is replaced unless it is an input. */
        FILE,
        /** One file or the prefix of two, to be written with {@link BaseCommand#writeCorpus}. */
        CORPUS,
        /** A folder, in which the command must replace only files that Bravo wrote. */
        FOLDER
    }
}
