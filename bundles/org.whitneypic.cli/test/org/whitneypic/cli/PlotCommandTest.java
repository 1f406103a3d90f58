package org.whitneypic.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;
import org.whitneypic.render.ColourMap;
import org.whitneypic.render.Rgb;
import org.whitneypic.render.Theme;
import org.whitneypic.render.chart.ChartKind;
import org.whitneypic.results.RunFolder;
import org.whitneypic.results.SnapshotFormat;

/** Pictures of results whose values are known. */
class PlotCommandTest {
    private static final Set<SnapshotFormat> VTK = Set.of(SnapshotFormat.VTK);
    private static final MadeUpRun FLAT = new MadeUpRun(Grids.rectangle(1, 1, 1, 1), MadeUpRun.ELECTRONS, VTK);
    private static final ColourMap STRENGTH = ColourMap.suiting(false, Theme.LIGHT);

    @TempDir
    Path folder;

    private Screen screen = new Screen();

    private int plot(String options) {
        screen = new Screen();
        List<String> words = new ArrayList<>(List.of("plot", folder.toString()));
        words.addAll(List.of(((options.contains("--size") ? "" : "--size 720x480 ") + options).split(" ")));
        return screen.execute(words.toArray(String[]::new));
    }

    private List<Path> draw(String options) {
        assertEquals(ExitCode.DONE, plot(options), screen.err().toString());
        return screen.out().toString().lines().map(Path::of).toList();
    }

    private BufferedImage image(String options) throws IOException {
        return ImageIO.read(draw(options).getFirst().toFile());
    }

    private void assertSaid(String words) {
        assertTrue(screen.err().toString().contains(words), screen.err().toString());
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    /** At a place inside the mesh, away from its edges and the particle. */
    private static void assertField(int expected, BufferedImage image, int tolerance) {
        int seen = image.getRGB(image.getWidth() / 2 + 40, image.getHeight() / 2 + 15);
        int error = Math.abs(Rgb.red(seen) - Rgb.red(expected))
                + Math.abs(Rgb.green(seen) - Rgb.green(expected))
                + Math.abs(Rgb.blue(seen) - Rgb.blue(expected));
        assertTrue(error <= tolerance, Integer.toHexString(seen) + " for " + Integer.toHexString(expected));
    }

    @Test
    void theOverviewHasTheSizeAndThemeThatWereAskedFor() throws Exception {
        FLAT.write(folder);
        assertEquals(List.of(folder.resolve("overview.png")), draw("--size 1501x1000 --dark"));
        BufferedImage image = ImageIO.read(folder.resolve("overview.png").toFile());
        assertEquals(List.of(1501, 1000), List.of(image.getWidth(), image.getHeight()));
        assertEquals(Theme.DARK.background(), image.getRGB(0, 0) & Rgb.WHITE);
        for (int series = 0; series < 4; series++) {
            int colour = Theme.DARK.series(series);
            assertTrue(Arrays.stream(pixels(image))
                            .filter(rgb -> (rgb & Rgb.WHITE) == colour)
                            .count()
                    > 800);
        }
        assertEquals("", screen.err().toString());
    }

    @Test
    void aFieldHasTheColourOfItsValueAtTheChosenStep() throws Exception {
        FLAT.write(folder);
        assertField(STRENGTH.at(0.25), image("--field e --step 10 --range 0,40"), 4);
        assertTrue(Files.exists(folder.resolve("field-E-10.png")));
        assertField(STRENGTH.at(0.5), image("--field E --range 0,40"), 4);
    }

    @Test
    void theFramesOfAnAnimationShareOneColourRange() throws Exception {
        FLAT.write(folder);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(
                draw("--gif --field E").getFirst().toFile())) {
            reader.setInput(in);
            assertEquals(3, reader.getNumImages(true));
            for (int frame = 0; frame < 3; frame++) {
                assertField(STRENGTH.at(frame / 2.0), reader.read(frame), 12);
            }
        }
    }

    @Test
    void everyChartGetsAFileOfItsOwnInTheFolder() throws Exception {
        FLAT.write(folder);
        String all = Stream.of(ChartKind.values()).map(ChartKind::word).collect(Collectors.joining(","));
        List<Path> files = draw("--probe a/b --field particles,rho --chart " + all);
        assertEquals(ChartKind.values().length + 2, Set.copyOf(files).size());
        assertTrue(files.stream().allMatch(file -> folder.equals(file.getParent()) && Files.isRegularFile(file)));
        assertEquals(List.of(folder.resolve("phase-space-x-vx.gif")), draw("--chart phase-space --gif"));
    }

    @Test
    void aCutChangesThePictureOfTetrahedra() throws Exception {
        new MadeUpRun(Grids.box(2, 2, 2, new Vec3(1, 1, 1)), List.of(), VTK).write(folder);
        draw("");
        assertNotEquals(
                Arrays.hashCode(pixels(image("--field E"))), Arrays.hashCode(pixels(image("--field E --cut x=0.3"))));
        assertEquals(ExitCode.BAD_INPUT, plot("--chart phase-space"));
        assertSaid("has no particles");
    }

    @Test
    void aRunWithoutSnapshotsStillHasItsCharts() throws Exception {
        new MadeUpRun(FLAT.mesh(), MadeUpRun.ELECTRONS, Set.of()).write(folder);
        draw("");
        assertSaid("Only charts are drawn");
        assertEquals(ExitCode.BAD_INPUT, plot("--field E"));
        assertSaid("Add vtk");
    }

    @Test
    void aKilledRunIsDrawnAsFarAsItCame() throws Exception {
        RunFolder run = FLAT.begin(folder);
        run.close();
        assertField(STRENGTH.at(0.5), image("--field E --range 0,40"), 4);
        assertEquals(List.of(folder.resolve("overview.png")), draw(""));
    }

    @Test
    void aDamagedSnapshotGivesWayToTheOneBeforeUnlessItIsAskedFor() throws Exception {
        FLAT.write(folder);
        int[] earlier = pixels(image("--field E --step 10"));
        Path last = folder.resolve("vtk/fields-20.vtu");
        Files.write(last, Arrays.copyOf(Files.readAllBytes(last), 300));
        assertArrayEquals(earlier, pixels(image("--field E")));
        assertSaid("Step 20 is left out");
        assertEquals(ExitCode.BAD_INPUT, plot("--step 20"));
        assertSaid("fields-20.vtu");
    }

    @Test
    void theRowsBeforeADamagedOneAreDrawn() throws Exception {
        FLAT.write(folder);
        Path table = folder.resolve("diagnostics.csv");
        Files.writeString(table, Files.readString(table).replace("\n15,", "\nxx,"));
        draw("--chart energies");
        assertSaid("diagnostics.csv:17");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --step 12                    | the nearest is --step 10
            --field Eq                   | is unknown
            --chart energy               | is unknown
            --chart probe --probe q      | has no probe
            --probe q                    | Add --chart probe
            --chart energies --gif       | cannot be animated
            --gif --step 10              | shows all steps
            --size 9x9                   | from 320x240
            --size 400x300               | an overview needs
            --range 2,1                  | the lower one first
            --axes x                     | ACROSS,UP
            --cut z                      | is flat
            --out picture.jpg            | ends in .png
            --field E,B --out two.png    | 2 plots need one
            """)
    void whatCannotBeDrawnIsRefusedAndNothingIsWritten(String options, String words) throws Exception {
        FLAT.write(folder);
        assertEquals(ExitCode.BAD_INPUT, plot(options));
        assertSaid(words);
        assertEquals("", screen.out().toString());
    }
}
