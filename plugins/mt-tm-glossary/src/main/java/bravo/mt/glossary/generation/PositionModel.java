package bravo.mt.glossary.generation;

/** What the model knows of positions. */
enum PositionModel {
    /** Section 4: nothing. A secondary word may stand anywhere. */
    BAG(1, 1, Long.SIZE, 5),
    /** Section 5: primary words are distorted, and secondary ones stand at a distance to the left or the right. */
    PLACED(2, 4, 4, 4);

    static final int LEFT = 0;

    /** The groups of secondary words that have an R and a Q of their own. */
    final int sides;
    /** The distances that Q tells apart. */
    final int distances;
    /** How far from its parent a secondary word may be. */
    final int reach;
    /** The most secondary words on one side. */
    final int brood;

    PositionModel(int sides, int distances, int reach, int brood) {
        this.sides = sides;
        this.distances = distances;
        this.reach = reach;
        this.brood = brood;
    }

    /** The first position of one side of a parent. */
    int from(int parent, int side) {
        return side == LEFT ? Math.max(0, parent - reach) : parent + 1;
    }

    /** The position after the last of one side. With one side only, the parent itself lies within. */
    int to(int parent, int side, int length) {
        return side == sides - 1 ? Math.min(length, parent + reach + 1) : parent;
    }

    /** The condition of R and Q for one side of a word. */
    int condition(int word, int side) {
        return word * sides + side;
    }

    /** The outcome of Q for a word at a distance. */
    int outcome(int word, int distance) {
        return word * distances + Math.min(distance, distances) - 1;
    }
}
