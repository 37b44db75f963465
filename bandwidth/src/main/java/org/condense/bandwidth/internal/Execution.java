package org.condense.bandwidth.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.condense.bandwidth.Progress;
import org.condense.bandwidth.Summation;

/**
 * How work is carried out. Work is cut into tasks without regard to the number of threads, and results are combined
 * in the order of the tasks, so the number of threads never changes an answer.
 */
public record Execution(Summation summation, int threads, Progress progress) {
    public static final Execution DEFAULT =
        new Execution(Summation.BINNED, Runtime.getRuntime().availableProcessors(), (stage, fraction) -> { });

    /** Within a task, the thread that asked for the work. Nested loops run in line, and watch it for interrupts. */
    private static final ThreadLocal<Thread> CLIENT = new ThreadLocal<>();

    public Execution {
        Objects.requireNonNull(summation, "summation");
        Arguments.between("threads", threads, 1, 1024);
        Objects.requireNonNull(progress, "progress");
    }

    public Execution withSummation(Summation newSummation) {
        return new Execution(newSummation, threads, progress);
    }

    public Execution withThreads(int newThreads) {
        return new Execution(summation, newThreads, progress);
    }

    public Execution withProgress(Progress newProgress) {
        return new Execution(summation, threads, newProgress);
    }

    public boolean exact() {
        return summation == Summation.EXACT;
    }

    /** The random numbers of one task, which depend on the seed and the task alone. */
    public static SplittableRandom random(long seed, int task) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + task).split();
    }

    /** Throws if the thread that asked for the work has been interrupted, and leaves its flag set. */
    public static void checkInterrupt() {
        if (Objects.requireNonNullElse(CLIENT.get(), Thread.currentThread()).isInterrupted()) {
            throw new CancellationException("the work was interrupted");
        }
    }

    /** Tells the listener, unless this is another thread than the one that asked for the work. */
    public void report(String stage, double fraction) {
        Thread client = CLIENT.get();
        if (client == null || client.equals(Thread.currentThread())) {
            progress.update(stage, fraction);
        }
    }

    public <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, i -> results.set(i, task.apply(i)));
        List<T> list = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            list.add(results.get(i));
        }
        return list;
    }

    /** Cuts [0, size) into stretches of the given length, and adds up what each gives. */
    public double sum(int size, int length, Stretch stretch) {
        double[] parts = new double[(size + length - 1) / length];
        forEach(parts.length, k -> parts[k] = stretch.sum(k * length, Math.min(size, (k + 1) * length)));
        return Arrays.stream(parts).sum();
    }

    /** Runs the tasks as a stage that the listener hears of. */
    public void forEach(String stage, int count, IntConsumer task) {
        AtomicInteger done = new AtomicInteger();
        forEach(count, i -> {
            task.accept(i);
            report(stage, (double) done.incrementAndGet() / count);
        });
    }

    public void forEach(int count, IntConsumer task) {
        if (count == 1 || CLIENT.get() != null) {
            for (int i = 0; i < count; i++) {
                checkInterrupt();
                task.accept(i);
            }
            return;
        }
        Thread client = Thread.currentThread();
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        AtomicInteger active = new AtomicInteger();
        AtomicReference<IntConsumer> work = new AtomicReference<>(task);
        Runnable worker = () -> {
            active.incrementAndGet();
            try {
                CLIENT.set(client);
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    checkInterrupt();
                    work.get().accept(i);
                }
            } catch (RuntimeException | Error e) {
                if (failure.get() == null) {
                    failure.set(e);
                }
            } finally {
                active.decrementAndGet();
                LockSupport.unpark(client);
                CLIENT.remove();
            }
        };
        try {
            for (int t = 1; t < Math.min(threads, count); t++) {
                ForkJoinPool.commonPool().execute(worker);
            }
        } catch (OutOfMemoryError e) {
            failure.set(e);
        }
        worker.run();
        // When memory runs out, the pool may never start a worker or mark it done. So wait only for those at work,
        // by means that allocate nothing; one that starts late finds no task left.
        while (active.get() > 0) {
            LockSupport.park();
        }
        // A worker still in the pool's queue must not keep the data alive.
        work.set(null);
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** The part of a sum that comes from the indices in [from, to). */
    @FunctionalInterface
    public interface Stretch {
        double sum(int from, int to);
    }
}
