package io.github.demography.internal.project;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;

/** Runs work on a set number of threads. Parallel streams inside it use the same threads, and no result depends on their number. */
public record Workers(int threads) {
    /** The results in the order of the items. */
    public <T, R> List<R> map(List<T> items, Function<T, R> work) {
        ClassLoader loader = Workers.class.getClassLoader();
        ForkJoinPool pool = new ForkJoinPool(
                threads > 0 ? Math.min(threads, 256) : Runtime.getRuntime().availableProcessors(),
                owner -> {
                    java.util.concurrent.ForkJoinWorkerThread thread =
                            ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner);
                    thread.setContextClassLoader(loader);
                    return thread;
                },
                null,
                true);
        try {
            return items.stream().map(item -> pool.submit(() -> work.apply(item))).toList().stream()
                    .map(task -> task.join())
                    .toList();
        } finally {
            pool.shutdown();
        }
    }
}
