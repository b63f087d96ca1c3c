package bravo.mt.config.plugin;

import java.lang.reflect.Executable;
import java.lang.reflect.InaccessibleObjectException;
import java.util.ServiceLoader;

/**
 * Makes the constructors and accessors of settings records callable. A module that has such records opens their
 * packages to {@code bravo.mt.pipeline}, the one name that users know, and that module passes the access on to this
 * one.
 */
public final class RecordAccess {
    private RecordAccess() {}

    /** Provided by {@code bravo.mt.pipeline}, since only a module to which a package is open may open it to another. */
    public interface PackageOpener {
        /** Opens a class's package to a module, or does nothing if it may not. */
        void open(Class<?> type, Module to);
    }

    /**
     * Returns the constructor or method, ready to be called from any module.
     *
     * @throws InaccessibleObjectException if its package is not open to {@code bravo.mt.pipeline}
     */
    public static <T extends Executable> T callable(T member) {
        if (!member.trySetAccessible()) {
            for (PackageOpener opener : ServiceLoader.load(PackageOpener.class, RecordAccess.class.getClassLoader())) {
                opener.open(member.getDeclaringClass(), RecordAccess.class.getModule());
            }
            if (!member.trySetAccessible()) {
                Class<?> type = member.getDeclaringClass();
                throw new InaccessibleObjectException(type.getName() + " cannot be read; add 'opens "
                        + type.getPackageName() + " to bravo.mt.pipeline;' to its module-info.java");
            }
        }
        return member;
    }
}
