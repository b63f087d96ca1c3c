package bravo.mt.server;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;

/**
 * Receives a request's whole body before the request gets a thread, so that slow uploads delay nobody else. Unlike
 * Jetty's {@code EagerContentHandler}, it also limits the bytes of all uploads together.
 */
final class BodyBuffer extends Handler.Wrapper {
    /** A body of this size is accepted however much the others hold. */
    private static final int SMALL_BYTES = 1 << 16;

    private final ServerSettings serverSettings;
    private final long capacity;
    private final AtomicLong held = new AtomicLong();

    BodyBuffer(ServerSettings serverSettings) {
        this.serverSettings = serverSettings;
        capacity = Math.max(serverSettings.bodyBytes(), Runtime.getRuntime().maxMemory() / 8);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        if (request.getLength() > serverSettings.bodyBytes()) {
            // ErrorResponses refuses such a body without reading it.
            return super.handle(request, response, callback);
        }
        new Upload(request, response, callback).run();
        return true;
    }

    /** Takes what has arrived of one body, and is run again when more does. */
    private final class Upload implements Runnable {
        private final ByteArrayOutputStream body = new ByteArrayOutputStream();
        private final Request request;
        private final Response response;
        private final Callback callback;

        Upload(Request request, Response response, Callback callback) {
            this.request = request;
            this.response = response;
            this.callback = Callback.from(() -> held.addAndGet(-body.size()), callback);
        }

        @Override
        public void run() {
            for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
                if (Content.Chunk.isFailure(chunk)) {
                    boolean silent = chunk.getFailure() instanceof TimeoutException;
                    refuse(
                            silent ? HttpStatus.REQUEST_TIMEOUT_408 : HttpStatus.BAD_REQUEST_400,
                            ErrorResponses.BODY_CUT_SHORT);
                    return;
                }
                long total = held.addAndGet(chunk.remaining());
                body.writeBytes(BufferUtil.toArray(chunk.getByteBuffer()));
                chunk.release();
                if (body.size() > serverSettings.bodyBytes()) {
                    refuse(HttpStatus.PAYLOAD_TOO_LARGE_413, new ErrorResponses(serverSettings).bodyTooLarge());
                    return;
                }
                if (total > capacity && body.size() > SMALL_BYTES) {
                    refuse(HttpStatus.SERVICE_UNAVAILABLE_503, "too many large uploads are under way; try again soon");
                    return;
                }
                if (chunk.isLast()) {
                    passOn();
                    return;
                }
            }
            request.demand(this);
        }

        @SuppressWarnings("checkstyle:IllegalCatch")
        private void passOn() {
            try {
                Request whole = new Received(request, Content.Source.from(ByteBuffer.wrap(body.toByteArray())));
                if (!BodyBuffer.super.handle(whole, response, callback)) {
                    Response.writeError(request, response, callback, HttpStatus.NOT_FOUND_404);
                }
            } catch (Exception e) {
                callback.failed(e);
            }
        }

        private void refuse(int status, String why) {
            response.setStatus(status);
            response.getHeaders().put(HttpHeader.CONNECTION, "close");
            ErrorResponses.write(response, why, callback);
        }
    }

    /** A request whose body is read from memory. */
    private static final class Received extends Request.Wrapper {
        private final Content.Source body;

        Received(Request request, Content.Source body) {
            super(request);
            this.body = body;
        }

        @Override
        public Content.Chunk read() {
            return body.read();
        }

        @Override
        public void demand(Runnable whenReadable) {
            body.demand(whenReadable);
        }
    }
}
