package bravo.mt.server;

import io.javalin.http.Context;
import java.io.IOException;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.util.BufferUtil;

/** Tells whether a client still waits for its answer. */
public final class Connections {
    private Connections() {}

    /**
     * Whether the client has closed the connection, which only a read can show. Call it on the request's own thread;
     * it does not block.
     */
    public static boolean isClosed(Context context) {
        EndPoint socket = ServletContextRequest.getServletContextRequest(context.req())
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint();
        try {
            int read = socket.fill(BufferUtil.allocate(1));
            if (read > 0) {
                // That byte began a pipelined request, which the client sends again on a new connection.
                context.header("Connection", "close");
            }
            return read < 0;
        } catch (IOException e) {
            return true;
        }
    }
}
