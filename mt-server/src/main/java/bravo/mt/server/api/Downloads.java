package bravo.mt.server.api;

import bravo.mt.server.RequestFields.Upload;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.ServiceUnavailableResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Translated files that wait in memory, under names that cannot be guessed, until they are fetched or grow old. */
final class Downloads {
    /** What a file costs beyond its bytes, so that a flood of tiny ones is bounded too. */
    private static final int OVERHEAD = 4096;

    private final long capacity;
    private final Duration unfetched;
    private final Duration fetched;
    private final Map<String, Upload> files = new HashMap<>();
    private long held;

    /** A file that has been fetched is kept a little longer, for a download that breaks off. */
    Downloads(long capacity, Duration unfetched, Duration fetched) {
        this.capacity = capacity;
        this.unfetched = unfetched;
        this.fetched = fetched;
    }

    /** Returns the file's ticket, which ends as its name does. */
    synchronized String put(Upload file) {
        if (held > 0 && held + cost(file) > capacity) {
            throw new ServiceUnavailableResponse(
                    "too many translated files are waiting to be fetched; try again later");
        }
        String ending = file.name().substring(file.name().lastIndexOf('.') + 1);
        String ticket = UUID.randomUUID() + (ending.matches("[A-Za-z0-9]{1,8}") ? "." + ending : "");
        files.put(ticket, file);
        held += cost(file);
        forgetAfter(unfetched, ticket);
        return ticket;
    }

    synchronized Upload fetch(String ticket) {
        Upload file = files.get(ticket);
        if (file == null) {
            throw new NotFoundResponse("there is no such file, or it has expired; translate it again");
        }
        forgetAfter(fetched, ticket);
        return file;
    }

    private void forgetAfter(Duration time, String ticket) {
        CompletableFuture.delayedExecutor(time.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> forget(ticket));
    }

    private synchronized void forget(String ticket) {
        Upload file = files.remove(ticket);
        if (file != null) {
            held -= cost(file);
        }
    }

    private static long cost(Upload file) {
        return (long) file.bytes().length + OVERHEAD;
    }
}
