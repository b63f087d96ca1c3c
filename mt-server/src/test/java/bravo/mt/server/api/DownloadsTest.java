package bravo.mt.server.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import bravo.mt.server.RequestFields.Upload;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class DownloadsTest {
    @Test
    void aFetchedFileIsForgottenAndMakesRoom() throws InterruptedException {
        Downloads downloads = new Downloads(20_000, Duration.ofMinutes(1), Duration.ZERO);
        Upload file = new Upload("a.txt", new byte[10_000]);
        String ticket = downloads.put(file);
        assertThatThrownBy(() -> downloads.put(file)).hasMessageContaining("too many");
        assertThat(downloads.fetch(ticket)).isSameAs(file);
        for (int tries = 0; tries < 500 && catchThrowable(() -> downloads.fetch(ticket)) == null; tries++) {
            Thread.sleep(10);
        }
        assertThatThrownBy(() -> downloads.fetch(ticket)).hasMessageContaining("expired");
        assertThat(downloads.put(file)).endsWith(".txt").isNotEqualTo(ticket);
    }
}
