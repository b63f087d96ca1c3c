package bravo.mt.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AccessTest {
    private static Access on(String host, @Nullable String key, boolean isPublic) {
        return new Access(host, key, isPublic ? Clearance.READ : Clearance.OPEN, List.of("mt.example"), List.of());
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
            Access translating = on(Access.LOOPBACK, key, true);
            Access searching = new Access(Access.LOOPBACK, key, Clearance.MEMORY, List.of(), List.of());
            assertThat(translating.admits(Set.of(Clearance.READ))).isTrue();
            assertThat(translating.admits(Set.of(Clearance.MEMORY))).isFalse();
            assertThat(searching.admits(Set.of(Clearance.READ))).isTrue();
            assertThat(searching.admits(Set.of(Clearance.MEMORY))).isTrue();
            assertThat(searching.admits(Set.of())).isFalse();
        }
        assertThat(on(Access.LOOPBACK, "key", false).admits(Set.of(Clearance.READ)))
                .isFalse();
        assertThat(Access.local().admits(Set.of())).isTrue();
    }

    @Test
    void aServerAnswersToNumbersAndToItsOwnNamesAlone() {
        Access open = on("0.0.0.0", "key", false);
        assertThat(List.of("192.0.2.1:5000", "[2001:db8::1]", "MT.example:80", "localhost"))
                .allMatch(open::answersTo);
        assertThat(List.of("other.example", "mt.example.other.example", "127.0.0.1.other.example", ""))
                .noneMatch(open::answersTo);
        assertThat(Access.local().answersTo("192.0.2.1")).isFalse();
    }

    @Test
    void anOriginIsNeitherAPatternNorAPage() {
        for (String origin : List.of("*", "null", "localhost:3000", "http://localhost:3000/page")) {
            assertThatThrownBy(() -> new Access(Access.LOOPBACK, null, Clearance.OPEN, List.of(), List.of(origin)))
                    .hasMessageContaining("--allow-origin takes");
        }
    }
}
