package bravo.mt.support;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The digest by which Bravo knows a file's content. */
public final class Sha256 {
    private Sha256() {}

    /** A digest that has seen nothing. */
    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
