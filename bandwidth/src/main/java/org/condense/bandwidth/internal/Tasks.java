package org.condense.bandwidth.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;

/**
 * Numbered tasks, shared between the calling thread and some pool workers. When memory runs out, a pool may never start
 * a worker or never mark it done, and even loading a class can fail. So the threads synchronise on a plain monitor
 * instead of futures, and the caller waits only for workers that have started.
 */
final class Tasks implements Runnable {
    /** Within a task, the thread that started the work. */
    private static final ThreadLocal<Thread> CALLER = new ThreadLocal<>();

    private final Thread caller = Thread.currentThread();
    private final int count;
    private IntConsumer task;
    private int next;
    private int active;
    private Throwable failure;

    Tasks(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
    }

    static boolean running() {
        return CALLER.get() != null;
    }

    /** The thread that started the work; outside a task, the current thread. */
    static Thread caller() {
        return running() ? CALLER.get() : Thread.currentThread();
    }

    static void checkInterrupt() {
        if (caller().isInterrupted()) {
            throw new CancellationException("the work was interrupted");
        }
    }

    /** Returns, or throws the first failure, once no task is under way. */
    void complete(Executor pool, int workers) {
        try {
            for (int t = 0; t < workers; t++) {
                pool.execute(this);
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
        run();
        while (!await()) {
            Thread.onSpinWait();
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    @Override
    public void run() {
        enter();
        try {
            CALLER.set(caller);
            for (int i = take(); i < count; i = take()) {
                checkInterrupt();
                task.accept(i);
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        } finally {
            leave();
            CALLER.remove();
        }
    }

    private synchronized void enter() {
        active++;
    }

    private synchronized int take() {
        return next < count && failure == null ? next++ : count;
    }

    private synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
    }

    private synchronized void leave() {
        active--;
        notifyAll();
    }

    /** Returns false if the wait was interrupted. The flag stays set, since the workers check it. */
    private synchronized boolean await() {
        try {
            while (active > 0) {
                wait();
            }
        } catch (InterruptedException e) {
            caller.interrupt();
            return false;
        }
        // A worker still in the pool's queue must not keep the data from being garbage collected.
        task = null;
        return true;
    }
}
