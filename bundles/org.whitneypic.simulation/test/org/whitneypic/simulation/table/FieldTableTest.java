package org.whitneypic.simulation.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.fuzzing.Fuzzer;
import org.whitneypic.fuzzing.Refusals;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Vec3;

/** Tables as programs write them give the fields that they hold, and faulty ones are refused with their line. */
class FieldTableTest {

    private static final ScalarField ONE = new ScalarField.Constant(1);

    @TempDir
    Path folder;

    private FieldTable read(String text, double metres, String columns) throws IOException, InputException {
        return FieldTable.read(Files.writeString(folder.resolve("b.txt"), text), new TableFormat(metres, columns));
    }

    private FieldTable read(String text) throws IOException, InputException {
        return read(text, 1, "");
    }

    private static FieldPair fields(FieldTable table) {
        return new TableField(table, Vec3.ZERO, 2, ONE).fields();
    }

    private static void assertNear(Vec3 expected, Vec3 actual) {
        assertEquals(0, expected.minus(actual).norm(), 1e-12 * (1 + expected.norm()), actual::toString);
    }

    private void assertRefused(String text, String part) {
        String message = assertThrows(InputException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(part), message);
    }

    private static double trilinear(double x, double y, double z) {
        return (1 + 2 * x) * (3 - y) * (z + 0.5) + x;
    }

    @Test
    void aTrilinearFieldIsExactOnAnUnevenGridInAnyOrder() throws Exception {
        var random = new Random(4);
        List<String> rows = new ArrayList<>();
        for (double x : new double[] {-1, -0.9, 0.2, 1}) {
            for (double y : new double[] {-1, 0, 1}) {
                for (double z : new double[] {-1, 0.7, 0.8, 0.9, 1}) {
                    rows.add(z + "," + x + "," + y + "," + trilinear(x, y, z) + "," + 2 * x);
                }
            }
        }
        Collections.shuffle(rows, random);
        var origin = new Vec3(5, 6, 7);
        var placed = new TableField(read("z,x,y,By,Ez\n" + String.join("\n", rows)), origin, 2, (_, _, _, t) -> t);
        for (int i = 0; i < 200; i++) {
            var own = new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
            assertNear(
                    new Vec3(0, 3 * trilinear(own.x(), own.y(), own.z()), 0),
                    placed.fields().magnetic().at(own.plus(origin), 3));
            assertNear(new Vec3(0, 0, 6 * own.x()), placed.fields().electric().at(own.plus(origin), 3));
        }
        assertTrue(placed.covers(new Vec3(6, 7, 8)));
        assertFalse(placed.covers(new Vec3(6, 7, 8.01)));
        assertNear(Vec3.ZERO, placed.fields().magnetic().at(new Vec3(6, 7, 8.01), 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x By\n0 1\n1 3\n", "r z Br Btheta\n0 0 0 0\n2 0 -2 6\n0 1 0 0\n2 1 -3 5\n"})
    void aBatchOfATableOnTopOfAFieldGivesTheBitsOfSinglePoints(String text) throws Exception {
        ScalarField other = (x, y, z, t) -> x * y - z * t;
        var below = new VectorField(other, other, other);
        ScalarField field = new TableField(read(text), Vec3.ZERO, 2, (_, _, _, t) -> 1 / t)
                .addedTo(new FieldPair(below, below))
                .magnetic()
                .y();
        var random = new Random(5);
        double[] x = random.doubles(64, -0.5, 1.5).toArray();
        double[] y = random.doubles(64).toArray();
        double[] z = random.doubles(64).toArray();
        double[] values = new double[64];
        field.batch(64).at(x, y, z, 3, 61, values);
        for (int i = 0; i < values.length; i++) {
            assertEquals(i < 61 ? field.at(x[i], y[i], z[i], 3) : 0, values[i]);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void anAxisymmetricTableIsRevolvedAboutItsAxis(int axis) throws Exception {
        // Br = -r, Bφ = 3 r and Bz = 2 z.
        FieldTable table = read("r z Br Btheta Bz\n0 0 0 0 0\n2 0 -2 6 0\n0 1 0 0 2\n2 1 -2 6 2\n");
        var along = new Vec3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
        for (Vec3 point : List.of(new Vec3(0.3, 0.5, 0.7), along.times(0.5))) {
            Vec3 axial = along.times(point.dot(along));
            assertNear(
                    axial.times(3).minus(point).plus(along.cross(point).times(3)),
                    new TableField(table, Vec3.ZERO, axis, ONE)
                            .fields()
                            .magnetic()
                            .at(point, 0));
        }
    }

    static List<String> exports() {
        return List.of(
                "% Model: coil.mph\n% Dimension: 2\n% Nodes: 4\n% Description: Magnetic flux density, z component\n"
                        + "% Length unit: mm\n% x   y   mf.Bz (mT) @ t=0   mf.normB (T) @ t=0\n0 0 1 9\n10 0 3 9\n"
                        + "0 10 1 9\n10 10 3 9\n",
                "% Model,coil.mph\n% Length unit,cm\n% X,Y,comp1.mf.Bz (T)\n0,0,1E-3\n1,0,3E-3\n0,1,1E-3\n1,1,3E-3\n",
                "  x [mm]  y [mm]  z [mm]  BzRe [V.s/m^2]\n----------------------\n0 0 4 1e-3\n10 0 4 3e-3\n"
                        + "0 10 4 1e-3\n10 10 4 3e-3\n",
                "#x [mm];y [mm];Hz [Oe]\n0;0;10\n10;0;30\n0;10;10\n10;10;30\n",
                " 2 2 1 2\n 1 X [CM]\n 2 Y [CM]\n 3 Z [CM]\n 4 BZ [GAUSS]\n 0 [CGS]\n0 0 0 10\n0 1 0 10\n1 0 0 30\n"
                        + "1 1 0 30\n",
                "X,B Z [mT]\n0,1\n0.01,3\n",
                "x;B_z\r\nm;T\r\n0;0,0010\r\n0,01;0,0030\r\n0,01;0,0030\r\n");
    }

    @ParameterizedTest
    @MethodSource("exports")
    void eachProgramsExportGivesTheSameField(String text) throws Exception {
        FieldTable table = read(text);
        assertNear(new Vec3(0, 0, 1.5e-3), fields(table).magnetic().at(new Vec3(0.0025, 0.004, 0), 0));
        assertEquals(List.of(), table.warnings());
    }

    @ParameterizedTest
    @MethodSource("exports")
    void spacesThatDoNotBreakInAHeaderChangeNoField(String text) throws Exception {
        eachProgramsExportGivesTheSameField(text.lines()
                .map(line -> line.matches(".*[a-zXYZ].*") && !line.contains("e-3") ? line.replace(' ', '\u00a0') : line)
                .collect(Collectors.joining("\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "pos\theight\tflux\n"})
    void theCaseCanNameTheColumns(String header) throws Exception {
        FieldTable table = read(header + "0\t0\t10\n4\t0\t30\n0\t1\t10\n4\t1\t30\n", 1e-3, "r z Bz[G]");
        assertNear(new Vec3(0, 0, 2e-3), fields(table).magnetic().at(new Vec3(0, 2e-3, 0), 0));
    }

    @Test
    void gapsCountAsZeroAndUnusedColumnsAreNamed() throws Exception {
        FieldTable table = read("% x Bx By Bz BzIm\n0 NaN NaN NaN NaN\n1 2 4 6 1\n");
        assertNear(new Vec3(1, 2, 3), fields(table).magnetic().at(new Vec3(0.5, 9, 9), 0));
        String warnings = table.warnings().toString();
        assertTrue(
                warnings.contains("ignored: bzim") && warnings.contains("b.txt:2: warning: the field is NaN in 1 of 2"),
                warnings);
    }

    @Test
    void rowsThatDoNotFillAGridAreRefusedWithALine() {
        String rows = "x y Bz\n0 0 1\n1 0 1\n2 0 1\n0 1 1\n1 1 1\n2 1 1\n";
        assertRefused(
                rows.replace("1 1 1\n2", "2"),
                "b.txt:5: the grid has a hole next to this row: no row is at x = 1, y = 1.");
        assertRefused(rows + "0 2 1\n1.5 2 1\n2 2 1\n", "b.txt:9: no other row has x = 1.5");
        assertRefused(rows + "1 0 2\n", "b.txt:8: line 3 gives another field at x = 1, y = 0");
        assertRefused("x y Bz\n", "fewer than two rows");
        assertRefused("r z Bz\n1 0 1\n-1 0 1\n", "b.txt:3: r is negative");
    }

    @Test
    void aHeaderThatCannotBeUsedIsRefused() {
        assertRefused("x y T\n0 0 1\n1 0 1\n", "b.txt:1: the table has no column of a field");
        assertRefused("x Bz[V/m]\n0 1\n1 1\n", "column bz is in \"V/m\"");
        assertThrows(InputException.class, () -> read("x[mm] Bz\n0 1\n1 1\n", 1e-2, ""));
    }

    @Test
    void aDamagedTableGivesAFiniteFieldOrAClearRefusal() {
        List<byte[]> tables = Stream.concat(
                        exports().stream(),
                        Stream.of("r z Br Btheta Ez[MV/m]\n0 0 0 0 0\n2 0 -2 6 NaN\n0 1 0 0 2\n2 1 -2 6 2\n"))
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
        new Fuzzer("field table", e -> e instanceof InputException && Refusals.isClear(e.getMessage(), folder))
                .allocating(8 << 20, 4000) // each line above the rows is tried as a header under every separator
                .run(tables, 600, input -> {
                    FieldPair fields = fields(
                            FieldTable.read(Files.write(folder.resolve("b.txt"), input), new TableFormat(1, "")));
                    for (Vec3 point : List.of(Vec3.ZERO, new Vec3(0.0025, 0.004, 0), new Vec3(1, 1, 0.5))) {
                        assertTrue(fields.magnetic().at(point, 0).isFinite());
                        assertTrue(fields.electric().at(point, 0).isFinite());
                    }
                });
    }

    @Test
    void aValueThatInterpolationWouldOverflowIsRefused() {
        assertRefused("x Ez[MV/m]\n0 1\n1 1e305\n", "b.txt:3: column ez: the value is beyond 1e30");
        assertRefused("x Ez\n-1e308 1\n1e308 1\n", "b.txt:2: column x: the value is beyond 1e30");
    }

    @Test
    void aNameOfManyPartsIsNoComponent() {
        String message = assertThrows(
                        InputException.class, () -> read("0 1\n1 1\n", 1, "x " + "a.".repeat(50_000) + "Bz"))
                .getMessage();
        assertTrue(message.contains("no column of a field"), message);
    }
}
