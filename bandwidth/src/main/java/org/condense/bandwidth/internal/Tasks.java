package org.condense.bandwidth.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;

/**
 * Numbered tasks, shared between the thread that asked for them and some helpers. When memory runs out, a pool may
 * never start a helper or mark it done, and even the first use of a class can fail. So the threads meet at a plain
 * monitor, and the client waits only for those at work.
 */
final class Tasks implements Runnable {
    /** Within a task, the thread that asked for the work. */
    private static final ThreadLocal<Thread> CLIENT = new ThreadLocal<>();

    private final Thread client = Thread.currentThread();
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
        return CLIENT.get() != null;
    }

    /** The thread that asked for the work in hand, which outside a task is the current one. */
    static Thread client() {
        return running() ? CLIENT.get() : Thread.currentThread();
    }

    static void checkInterrupt() {
        if (client().isInterrupted()) {
            throw new CancellationException("the work was interrupted");
        }
    }

    /** Returns, or throws the first failure, once no task is under way. */
    void complete(Executor pool, int helpers) {
        try {
            for (int t = 0; t < helpers; t++) {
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
            CLIENT.set(client);
            for (int i = take(); i < count; i = take()) {
                checkInterrupt();
                task.accept(i);
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        } finally {
            leave();
            CLIENT.remove();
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

    /** False if an interrupt cut the wait short. Its flag stays set, since the helpers watch it. */
    private synchronized boolean await() {
        try {
            while (active > 0) {
                wait();
            }
        } catch (InterruptedException e) {
            client.interrupt();
            return false;
        }
        // A helper still in the pool's queue must not keep the data alive.
        task = null;
        return true;
    }
}
