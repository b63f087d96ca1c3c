package bravo.mt.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AccessRulesTest {
    private static AccessRules on(String host, @Nullable String key, boolean isPublic) {
        return new AccessRules(
                host, key, isPublic ? AccessLevel.READ : AccessLevel.OPEN, List.of("mt.example"), List.of());
    }

    @Test
    void anyAddressButLoopbackNeedsAKeyOrToBePublic() {
        for (String host : List.of("0.0.0.0", "::", "192.0.2.1")) {
            assertThatThrownBy(() -> on(host, null, false)).hasMessageContaining("--public-read-only");
            assertThat(on(host, "key", false).hasKey()).isTrue();
            assertThat(on(host, null, true).isPublic()).isTrue();
        }
        assertThat(on("::1", null, false).hostInUrl()).isEqualTo("[::1]");
        assertThatThrownBy(() -> on("0.0.0.0", " ", false)).hasMessageContaining("key is empty");
    }

    @Test
    void thePublicSeesTheMemoryOnlyByChoiceAndNeverChangesIt() {
        for (String key : new String[] {null, "key"}) {
            AccessRules translating = on(AccessRules.LOOPBACK, key, true);
            AccessRules searching =
                    new AccessRules(AccessRules.LOOPBACK, key, AccessLevel.MEMORY, List.of(), List.of());
            assertThat(translating.admits(Set.of(AccessLevel.READ))).isTrue();
            assertThat(translating.admits(Set.of(AccessLevel.MEMORY))).isFalse();
            assertThat(searching.admits(Set.of(AccessLevel.READ))).isTrue();
            assertThat(searching.admits(Set.of(AccessLevel.MEMORY))).isTrue();
            assertThat(searching.admits(Set.of())).isFalse();
        }
        assertThat(on(AccessRules.LOOPBACK, "key", false).admits(Set.of(AccessLevel.READ)))
                .isFalse();
        assertThat(AccessRules.local().admits(Set.of())).isTrue();
    }

    @Test
    void aServerAnswersToNumbersAndToItsOwnNamesAlone() {
        AccessRules open = on("0.0.0.0", "key", false);
        assertThat(List.of("192.0.2.1:5000", "[2001:db8::1]", "MT.example:80", "localhost"))
                .allMatch(open::answersTo);
        assertThat(List.of("other.example", "mt.example.other.example", "127.0.0.1.other.example", ""))
                .noneMatch(open::answersTo);
        assertThat(AccessRules.local().answersTo("192.0.2.1")).isFalse();
    }

    @Test
    void anOriginIsNeitherAPatternNorAPage() {
        for (String origin : List.of("*", "null", "localhost:3000", "http://localhost:3000/page")) {
            assertThatThrownBy(() ->
                            new AccessRules(AccessRules.LOOPBACK, null, AccessLevel.OPEN, List.of(), List.of(origin)))
                    .hasMessageContaining("--allow-origin takes");
        }
    }
}
