package bravo.mt.server.api;

import bravo.mt.api.memory.Memory;
import bravo.mt.server.AccessLevel;
import bravo.mt.server.Routes;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.router.Endpoint;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts and times the requests, and serves the figures in Prometheus's text format. No label is a client's text. */
final class RequestMetrics implements Routes {
    private static final String START = RequestMetrics.class.getName();
    private static final List<Double> BOUNDS = List.of(0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1.0, 5.0, 30.0);

    private final ServingContext service;
    private final Map<String, Long> requests = new TreeMap<>();
    private final Map<String, Histogram> times = new TreeMap<>();

    private static final class Histogram {
        final long[] within = new long[BOUNDS.size()];
        long count;
        double sum;

        void add(double seconds) {
            count++;
            sum += seconds;
            for (int bucket = 0; bucket < within.length; bucket++) {
                within[bucket] += seconds <= BOUNDS.get(bucket) ? 1 : 0;
            }
        }

        void write(StringBuilder text, String name, String labels) {
            for (int bucket = 0; bucket < within.length; bucket++) {
                sample(text, name + "_bucket", labels + "," + label("le", BOUNDS.get(bucket)), within[bucket]);
            }
            sample(text, name + "_bucket", labels + "," + label("le", "+Inf"), count);
            sample(text, name + "_sum", labels, sum);
            sample(text, name + "_count", labels, count);
        }
    }

    RequestMetrics(ServingContext service) {
        this.service = service;
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.before(context -> context.attribute(START, System.nanoTime()));
        routes.after(this::count);
        routes.get(
                "/metrics",
                context -> context.contentType("text/plain; version=0.0.4; charset=utf-8")
                        .result(text()),
                AccessLevel.READ);
    }

    private synchronized void count(Context context) {
        Endpoint endpoint = context.endpoints().matchedHttpEndpoint();
        String route = label("route", endpoint == null ? "none" : endpoint.path);
        requests.merge(route + "," + label("status", context.statusCode()), 1L, Long::sum);
        Long start = context.attribute(START);
        if (start != null) {
            times.computeIfAbsent(route, any -> new Histogram()).add((System.nanoTime() - start) / 1e9);
        }
    }

    private synchronized String text() {
        StringBuilder text = new StringBuilder();
        family(text, "bravo_requests_total", "counter", "Requests answered.");
        requests.forEach((labels, count) -> sample(text, "bravo_requests_total", labels, count));
        family(text, "bravo_request_duration_seconds", "histogram", "Time to an answer, the queue included.");
        times.forEach((labels, histogram) -> histogram.write(text, "bravo_request_duration_seconds", labels));
        gauge(
                text,
                "bravo_queue_waiting",
                "Requests waiting for a thread.",
                service.queue().waiting());
        gauge(
                text,
                "bravo_queue_working",
                "Requests being worked on.",
                service.queue().working());
        Runtime runtime = Runtime.getRuntime();
        gauge(text, "bravo_heap_used_bytes", "Java heap in use.", runtime.totalMemory() - runtime.freeMemory());
        family(text, "bravo_added_pairs_total", "counter", "Pairs added to a memory since its training.");
        for (ServedModel each : service.models().all()) {
            Memory memory = each.model().memory().store();
            String labels = label("source", each.languages().source()) + ","
                    + label("target", each.languages().target());
            sample(text, "bravo_added_pairs_total", labels, memory.end() - memory.trained());
        }
        return text.toString();
    }

    private static void gauge(StringBuilder text, String name, String help, long value) {
        family(text, name, "gauge", help);
        text.append(name + " " + value + "\n");
    }

    private static void family(StringBuilder text, String name, String type, String help) {
        text.append("# HELP " + name + " " + help + "\n# TYPE " + name + " " + type + "\n");
    }

    private static void sample(StringBuilder text, String name, String labels, Number value) {
        text.append(name + "{" + labels + "} " + value + "\n");
    }

    private static String label(String name, Object value) {
        return name + "=\"" + value.toString().replaceAll("[\"\\\\\n]", "_") + "\"";
    }
}
