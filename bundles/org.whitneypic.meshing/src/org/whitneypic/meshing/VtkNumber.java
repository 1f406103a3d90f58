package org.whitneypic.meshing;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** The types of the numbers in VTK's arrays, with their names in both kinds of file. */
enum VtkNumber {
    INT8(1, "int8 char signed_char"),
    UINT8(1, "uint8 unsigned_char"),
    INT16(2, "int16 short"),
    UINT16(2, "uint16 unsigned_short"),
    INT32(4, "int32 int vtkidtype"),
    UINT32(4, "uint32 unsigned_int"),
    INT64(8, "int64 uint64 long unsigned_long"),
    FLOAT32(4, "float32 float"),
    FLOAT64(8, "float64 double");

    private final int bytes;
    private final String names;

    VtkNumber(int bytes, String names) {
        this.bytes = bytes;
        this.names = names;
    }

    static VtkNumber named(String name, Place place) throws InputException {
        String plain = name.toLowerCase(Locale.ROOT).replace("vtktype", "");
        return Arrays.stream(values())
                .filter(type -> List.of(type.names.split(" ")).contains(plain))
                .findFirst()
                .orElseThrow(() -> InputException.unexpected("a type of number", name, place));
    }

    int bytes() {
        return bytes;
    }

    double read(ByteBuffer in) {
        return switch (this) {
            case INT8 -> in.get();
            case UINT8 -> Byte.toUnsignedInt(in.get());
            case INT16 -> in.getShort();
            case UINT16 -> Short.toUnsignedInt(in.getShort());
            case INT32 -> in.getInt();
            case UINT32 -> Integer.toUnsignedLong(in.getInt());
            case INT64 -> in.getLong();
            case FLOAT32 -> in.getFloat();
            case FLOAT64 -> in.getDouble();
        };
    }
}
