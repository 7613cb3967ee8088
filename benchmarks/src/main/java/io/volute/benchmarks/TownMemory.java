package io.volute.benchmarks;

import com.sun.management.ThreadMXBean;
import io.volute.pipes.network.NetworkSolution;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;

/** Prints the bytes that a solved {@link Town} holds, the bytes allocated on the way, and the iterations. */
public final class TownMemory {
    private TownMemory() {}

    public static void main(String[] args) {
        // Classes and their tables are loaded first, so that they are not counted.
        Town.of(2500).solve();
        ThreadMXBean thread = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long heldBefore = liveBytes();
        long allocatedBefore = thread.getCurrentThreadAllocatedBytes();
        NetworkSolution solution = Town.of(Integer.parseInt(args[0])).solve();
        long allocated = thread.getCurrentThreadAllocatedBytes() - allocatedBefore;
        long held = liveBytes() - heldBefore;
        System.out.println(held + " " + allocated + " " + solution.iterations());
    }

    private static long liveBytes() {
        System.gc();
        // The use now would count the whole buffer that a thread takes at its first allocation after that.
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
