package org.whitneypic.results.openpmd;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.exceptions.HdfException;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * An HDF5 file of any size, mapped into memory and handed to jHDF in slices. From a channel, jHDF allocates whatever
 * length a damaged file states, and its own storage in memory ends at 2 GB.
 */
record MappedStorage(MemorySegment bytes, Superblock superblock) implements HdfBackingStorage {
    private static final MemorySegment SIGNATURE =
            MemorySegment.ofArray(new byte[] {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1A, '\n'});

    /** What another program puts before the signature has this length, times a power of two. */
    private static final long LEAST_USER_BLOCK = 512;

    /** Opens a file for as long as the arena lives. */
    static HdfFile open(Path file, Arena arena) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            MemorySegment bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), arena);
            return new MappedStorage(bytes, Superblock.readSuperblock(channel, start(bytes))).asFile();
        }
    }

    private static long start(MemorySegment bytes) {
        long length = SIGNATURE.byteSize();
        for (long at = 0; at + length <= bytes.byteSize(); at = Math.max(LEAST_USER_BLOCK, 2 * at)) {
            if (bytes.asSlice(at, length).mismatch(SIGNATURE) < 0) {
                return at;
            }
        }
        throw new HdfException("there is no signature");
    }

    /** jHDF publishes the interface of a storage, but not the constructor that takes one. */
    private HdfFile asFile() {
        try {
            Constructor<HdfFile> constructor = HdfFile.class.getDeclaredConstructor(HdfBackingStorage.class);
            constructor.setAccessible(true);
            return constructor.newInstance(this);
        } catch (InvocationTargetException e) {
            throw new HdfException("the root group cannot be read", e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this version of jHDF takes no storage", e);
        }
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
        return map(address, length);
    }

    @Override
    public ByteBuffer map(long address, long length) {
        return mapNoOffset(getUserBlockSize() + address, length);
    }

    @Override
    public ByteBuffer mapNoOffset(long address, long length) {
        return bytes.asSlice(address, length).asByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public long getUserBlockSize() {
        return superblock.getBaseAddressByte();
    }

    @Override
    public Superblock getSuperblock() {
        return superblock;
    }

    @Override
    public FileChannel getFileChannel() {
        throw new HdfException("a mapped file has no channel");
    }

    @Override
    public int getSizeOfOffsets() {
        return superblock.getSizeOfOffsets();
    }

    @Override
    public int getSizeOfLengths() {
        return superblock.getSizeOfLengths();
    }

    @Override
    public long size() {
        return bytes.byteSize();
    }

    @Override
    public boolean inMemory() {
        return true;
    }

    @Override
    public void close() {
        // The arena ends the mapping.
    }
}
