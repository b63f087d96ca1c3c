package bravo.mt.support.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class ByteWriterTest {
    private final ByteWriter out = new ByteWriter();

    @Test
    void theBytesAreThoseThatStoredPhraseTablesHold() {
        out.writeVarInt(300);
        out.writeInt(0x01020304);
        out.writeFloat(1);
        out.writeSparseInts(new int[] {0, 7, 0});
        out.writeBytes(new byte[] {-1});
        assertThat(HexFormat.ofDelimiter(" ").formatHex(out.toArray()))
                .isEqualTo("ac 02 04 03 02 01 00 00 80 3f 0a 07 01 ff");
    }

    @Test
    void extremeValuesAreReadBackUnchanged() {
        String text = "é語".repeat(100);
        out.writeVarInt(-1);
        out.writeVarLong(Long.MIN_VALUE);
        out.writeLong(-2);
        out.writeString(text);
        out.writeVarInts(new int[] {0, 127, 128});
        BlockReader in = new BlockReader(out.drain());
        assertThat(in.readVarInt()).isEqualTo(-1);
        assertThat(in.readVarLong()).isEqualTo(Long.MIN_VALUE);
        assertThat(in.readLong()).isEqualTo(-2);
        assertThat(in.readString()).isEqualTo(text);
        assertThat(in.readVarInts()).containsExactly(0, 127, 128);
        assertThat(in.hasMore()).isFalse();
        assertThat(out.size()).isZero();
    }
}
