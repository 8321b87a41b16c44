/**
 * Exact k-statistics, polykays, partitions and polynomials. Start with {@link org.kstatistics.Estimation} for a table
 * of estimates, and with {@link org.kstatistics.KStatistics} for the single functions.
 *
 * <h2>Exceptions</h2>
 *
 * <p>Most invalid arguments throw {@link java.lang.IllegalArgumentException}. These are the other cases:
 *
 * <ul>
 *   <li>{@link org.kstatistics.LimitExceededException}, a subclass of it, if the call would exceed a limit or the heap.
 *       A lazy stream is refused if reading all of it would exceed the limit on work.
 *   <li>{@link java.lang.NullPointerException} if an argument is null. The keys of {@code byGroup}, and the elements
 *       given to a list function, may be null.
 *   <li>{@link java.lang.IndexOutOfBoundsException} if a position does not exist, in the {@code get} method of {@code
 *       Tensor}, {@code MultiIndex} or {@code SeriesValues}.
 *   <li>{@link java.lang.ArithmeticException} if {@code exactKS} or another exact method is given NaN or an infinity,
 *       or if an accumulator would hold more than 2<sup>63</sup> - 1 rows.
 *   <li>{@link java.lang.IllegalStateException} if {@code remove} or {@code subtract} can tell that the data were never
 *       added, or if an object was copied by Kryo without its registration.
 *   <li>{@link java.util.concurrent.CancellationException} if the thread is interrupted during a long call.
 * </ul>
 */
package org.kstatistics;
