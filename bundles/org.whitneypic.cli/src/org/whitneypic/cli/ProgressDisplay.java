package org.whitneypic.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.whitneypic.simulation.Progress;
import org.whitneypic.simulation.RunListener;

/**
 * Shows how a run goes. On a screen that is one line, drawn over and over. In a log it is plain lines, ever further
 * apart, so that a run of days leaves a few hundred.
 */
final class ProgressDisplay implements RunListener {
    private static final long SHORTEST_GAP = Duration.ofSeconds(5).toNanos();
    private static final long LONGEST_GAP = Duration.ofMinutes(10).toNanos();
    private static final int WIDEST_BAR = 40;
    private static final int NARROWEST_BAR = 10;

    /** What the line holds beside the bar and two step numbers, at its longest. */
    private static final int WORDS = "[] 100% step  of , 100:00:00 left".length();

    private final Terminal terminal;
    private final LongSupplier nanos;
    private final long start;
    private long nextLine = SHORTEST_GAP;
    private int drawn;
    private Consumer<Path> onStart = _ -> {};

    ProgressDisplay(Terminal terminal, LongSupplier nanos) {
        this.terminal = terminal;
        this.nanos = nanos;
        start = nanos.getAsLong();
    }

    /** Names who is to hear of the run's folder. Call it before the run starts. */
    void whenStarted(Consumer<Path> action) {
        onStart = action;
    }

    @Override
    public void started(Path folder) {
        onStart.accept(folder);
    }

    @Override
    public synchronized void log(String line) {
        erase();
        terminal.err().println(line);
    }

    @Override
    public void progressed(Progress progress) {
        show(progress.fraction(), progress.text(), progress.steps());
    }

    /** Shows a share that is done, and a text with two numbers of at most the given size. */
    synchronized void show(double fraction, String text, long largest) {
        int percent = (int) (100 * fraction);
        String words = " ".repeat(3 - Integer.toString(percent).length()) + percent + "% " + text;
        long elapsed = nanos.getAsLong() - start;
        if (terminal.interactive()) {
            draw(bar(fraction, largest) + words);
        } else if (elapsed >= nextLine && fraction < 1) {
            terminal.err().println(words);
            nextLine = elapsed + Math.clamp(elapsed / 2, SHORTEST_GAP, LONGEST_GAP);
        }
    }

    /** Takes the bar off the screen, with the "^C" that a terminal may have put behind it. */
    synchronized void erase() {
        if (drawn > 0) {
            draw(" ".repeat(drawn + 2));
            terminal.err().print('\r');
            terminal.err().flush();
            drawn = 0;
        }
    }

    private String bar(double fraction, long largest) {
        int room = terminal.columns() - 1 - WORDS - 2 * Long.toString(largest).length();
        if (room < NARROWEST_BAR) {
            return "";
        }
        int width = Math.min(room, WIDEST_BAR);
        int done = (int) (width * fraction);
        return "[" + "#".repeat(done) + "-".repeat(width - done) + "] ";
    }

    /** The last column stays free, since writing into it starts a new line on some terminals. */
    private void draw(String line) {
        String padded = line + " ".repeat(Math.max(0, drawn - line.length()));
        drawn = Math.min(padded.length(), terminal.columns() - 1);
        terminal.err().print('\r' + padded.substring(0, drawn));
        terminal.err().flush();
    }
}
