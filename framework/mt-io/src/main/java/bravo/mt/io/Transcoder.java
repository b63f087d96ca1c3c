package bravo.mt.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;

/**
 * Turns text into UTF-8 as it arrives. What cannot be decoded becomes a byte that UTF-8 never has, so that the fault is
 * found in its line, and the line ends around it stay.
 */
final class Transcoder extends BlockStream {
    private static final byte FAULT = (byte) 0xff;
    private static final int BLOCK = 1 << 14;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final int unitBytes;
    private final ByteBuffer raw = ByteBuffer.allocate(BLOCK).flip();
    private final CharBuffer text = CharBuffer.allocate(BLOCK);
    private ByteBuffer ready = ByteBuffer.allocate(0);
    private boolean hungry = true;
    private boolean drained;

    Transcoder(InputStream in, Charset charset) {
        super(in);
        this.in = in;
        decoder = charset.newDecoder();
        unitBytes = charset.name().contains("UTF-32") ? 4 : charset.name().contains("UTF-16") ? 2 : 1;
    }

    @Override
    int readBlock(byte[] into, int offset, int length) throws IOException {
        while (!ready.hasRemaining()) {
            if (drained && !raw.hasRemaining()) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, ready.remaining());
        ready.get(into, offset, count);
        return count;
    }

    private void decode() throws IOException {
        if (hungry && !drained) {
            raw.compact();
            int count = in.read(raw.array(), raw.position(), raw.remaining());
            drained = count < 0;
            raw.position(raw.position() + Math.max(count, 0)).flip();
        }
        CoderResult result = decoder.decode(raw, text.clear(), drained);
        hungry = result.isUnderflow();
        byte[] utf8 = text.flip().toString().getBytes(UTF_8);
        if (result.isError()) {
            // Skip one code unit only: the length that the decoder reports may include the next line end.
            raw.position(Math.min(raw.limit(), raw.position() + unitBytes));
            utf8 = Arrays.copyOf(utf8, utf8.length + 1);
            utf8[utf8.length - 1] = FAULT;
        }
        ready = ByteBuffer.wrap(utf8);
    }
}
