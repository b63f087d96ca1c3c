package bravo.mt.glossary.generation;

/** How a {@link GenerationModel} treats word positions. */
enum PositionModel {
    /** Section 4: positions are ignored, and a secondary word may stand anywhere. */
    BAG(1, 1, Long.SIZE, 5),
    /** Section 5: primary words are distorted, and secondary ones stand at a distance to the left or the right. */
    PLACED(2, 4, 4, 4);

    static final int LEFT = 0;

    /** The number of sides (1, or 2 for left and right) that have tables R and Q of their own. */
    final int sides;
    /** The distances that Q tells apart. */
    final int distances;
    /** How far from its parent a secondary word may be. */
    final int maxDistance;
    /** The most secondary words on one side. */
    final int maxSecondary;

    PositionModel(int sides, int distances, int maxDistance, int maxSecondary) {
        this.sides = sides;
        this.distances = distances;
        this.maxDistance = maxDistance;
        this.maxSecondary = maxSecondary;
    }

    /** The first position of one side of a parent. */
    int from(int parent, int side) {
        return side == LEFT ? Math.max(0, parent - maxDistance) : parent + 1;
    }

    /** The position after the last of one side. With one side only, the parent itself lies within. */
    int to(int parent, int side, int length) {
        return side == sides - 1 ? Math.min(length, parent + maxDistance + 1) : parent;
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
