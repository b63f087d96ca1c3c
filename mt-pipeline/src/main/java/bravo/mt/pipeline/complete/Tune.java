package bravo.mt.pipeline.complete;

final class Tune {
    private Tune() {}

    static double d(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }

    static int i(String name, int value) {
        return (int) d(name, value);
    }
}
