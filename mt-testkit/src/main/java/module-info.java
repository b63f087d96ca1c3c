/** Contract tests that every plugin can extend. */
@org.jspecify.annotations.NullMarked
module bravo.mt.testkit {
    requires transitive bravo.mt.api;
    requires transitive org.junit.jupiter.api;
    requires org.assertj.core;
}
