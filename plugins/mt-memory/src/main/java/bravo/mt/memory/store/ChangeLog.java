package bravo.mt.memory.store;

import bravo.mt.api.store.StoredFileErrors;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.CRC32C;

/**
 * The write-ahead log of a memory: a header, and records that each have a length and a checksum. A record is committed
 * once the length in the header includes it, and the header is written only after the record is on disk. So bytes
 * beyond that length are an unfinished write, and any fault before it is corruption.
 */
record ChangeLog(Path file) {
    private static final long MAGIC = 0x425241564f4c4f47L;
    private static final int VERSION = 1;
    private static final int HEADER_BYTES = 32;
    private static final int FRAME_BYTES = 8;
    private static final int HEADER_READS = 20;

    /**
     * A place in the history of a memory.
     *
     * @param generation grows whenever the log is replaced; 0 before there is one
     * @param length the committed bytes of that log
     */
    record Mark(long generation, long length) {
        static final Mark NONE = new Mark(0, 0);
    }

    /** Records, and the mark after the last. */
    record ReadResult(List<ByteBuffer> records, Mark mark) {}

    /** The records after a mark; all of them if the log is of another generation. */
    ReadResult read(Mark since) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            Mark mark = readHeader(channel);
            long from = mark.generation() == since.generation() ? since.length() : HEADER_BYTES;
            if (mark.length() > channel.size() || mark.length() < from) {
                throw StoredFileErrors.cutShort(file);
            }
            ByteBuffer bytes = read(channel, from, Math.toIntExact(mark.length() - from));
            List<ByteBuffer> records = new ArrayList<>();
            while (bytes.hasRemaining()) {
                long place = from + bytes.position();
                int length = bytes.remaining() < FRAME_BYTES ? -1 : bytes.getInt();
                if (length < 0
                        || length > bytes.remaining() - Integer.BYTES
                        || bytes.getInt() != checksum(bytes.slice(bytes.position(), length))) {
                    throw StoredFileErrors.corrupt(file, "the record at byte " + place + " has a wrong checksum");
                }
                records.add(bytes.slice(bytes.position(), length));
                bytes.position(bytes.position() + length);
            }
            return new ReadResult(records, mark);
        }
    }

    /** Commits a record after the last, over any unfinished one. */
    void append(Mark end, byte[] record) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.truncate(end.length());
            try {
                write(channel, framed(record), end.length());
                channel.force(false);
            } catch (IOException e) {
                // On a full disk, the part that was written would keep the last of the room.
                channel.truncate(end.length());
                throw e;
            }
            write(channel, header(end.generation(), end.length() + FRAME_BYTES + record.length), 0);
            channel.force(false);
        }
    }

    /** Atomically replaces this log by one with a single record. */
    void replace(long generation, byte[] record) throws IOException {
        AtomicFiles.writeFile(file, temporary -> {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                write(channel, header(generation, (long) HEADER_BYTES + FRAME_BYTES + record.length), 0);
                write(channel, framed(record), HEADER_BYTES);
                channel.force(true);
            }
        });
    }

    boolean exists() {
        return !Files.notExists(file);
    }

    /** A read that overlaps another process's write may see half of each header, so a bad one is read again. */
    private Mark readHeader(FileChannel channel) throws IOException {
        for (int tries = 0; tries < HEADER_READS; tries++) {
            ByteBuffer header = read(channel, 0, HEADER_BYTES);
            int checked = HEADER_BYTES - Integer.BYTES;
            if (header.getLong() == MAGIC && header.getInt(checked) == checksum(header.slice(0, checked))) {
                int version = header.getInt();
                if (version > VERSION) {
                    throw StoredFileErrors.tooNew(file, version, VERSION);
                }
                return new Mark(header.getLong(), header.getLong());
            }
            LockSupport.parkNanos(1_000_000);
        }
        throw StoredFileErrors.corrupt(file, "its header has a wrong checksum");
    }

    private ByteBuffer read(FileChannel channel, long from, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, from + bytes.position()) < 0) {
                throw StoredFileErrors.cutShort(file);
            }
        }
        return bytes.flip();
    }

    private static void write(FileChannel channel, ByteBuffer bytes, long at) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, at + bytes.position());
        }
    }

    private static ByteBuffer header(long generation, long length) {
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
        header.putLong(MAGIC).putInt(VERSION).putLong(generation).putLong(length);
        return header.putInt(checksum(header.slice(0, header.position()))).flip();
    }

    private static ByteBuffer framed(byte[] record) {
        ByteBuffer frame = ByteBuffer.allocate(FRAME_BYTES + record.length);
        return frame.putInt(record.length)
                .putInt(checksum(ByteBuffer.wrap(record)))
                .put(record)
                .flip();
    }

    private static int checksum(ByteBuffer bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes);
        return (int) checksum.getValue();
    }
}
