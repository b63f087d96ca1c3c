/** Contract tests that every plugin can extend. Start at {@link bravo.mt.testkit.PluginContract}. */
@org.jspecify.annotations.NullMarked
module bravo.mt.testkit {
    requires transitive bravo.mt.api;
    requires transitive org.junit.jupiter.api;

    exports bravo.mt.testkit;

    opens bravo.mt.testkit to
            org.junit.platform.commons;
}
