package org.kstatistics.rbridge;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The session as a process of its own, for a forked R whose inherited JVM has lost its threads. It reads commands from
 * standard input, writes replies to a named pipe, and ends with its input. A command is two big-endian ints, its kind
 * and its number of bytes, and then those bytes; a reply is a length and bytes.
 */
public final class Worker {
    private static final int START = 1;
    private static final int POLL = 2;
    private static final int PUT = 3;

    private Worker() {}

    public static void main(String[] arguments) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
                DataOutputStream out =
                        new DataOutputStream(new BufferedOutputStream(new FileOutputStream(arguments[0])))) {
            serve(in, out);
        } catch (EOFException e) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static void serve(DataInputStream in, DataOutputStream out) throws IOException {
        Session session = new Session();
        while (true) {
            int command = in.readInt();
            byte[] body = new byte[in.readInt()];
            in.readFully(body);
            switch (command) {
                case START, POLL -> {
                    byte[] reply = command == START ? session.start(body) : session.poll();
                    out.writeInt(reply.length);
                    out.write(reply);
                    out.flush();
                }
                case PUT -> {
                    double[] block = new double[body.length / Double.BYTES];
                    ByteBuffer.wrap(body)
                            .order(ByteOrder.nativeOrder())
                            .asDoubleBuffer()
                            .get(block);
                    session.put(block);
                }
                default -> session.cancel();
            }
        }
    }
}
