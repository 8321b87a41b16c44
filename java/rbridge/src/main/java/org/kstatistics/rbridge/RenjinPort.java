package org.kstatistics.rbridge;

/**
 * The session as Renjin calls it; not for other callers. Renjin will not convert raw vectors and is in no public
 * repository, so its own class is used, by reflection.
 */
public final class RenjinPort {
    private final Session session = new Session();
    private Class<?> rawVector;

    public Object start(Object request) throws ReflectiveOperationException {
        rawVector = request.getClass();
        return toRaw(session.start((byte[]) rawVector.getMethod("toByteArray").invoke(request)));
    }

    public Object poll() throws ReflectiveOperationException {
        return toRaw(session.poll());
    }

    public void put(double[] block) {
        session.put(block);
    }

    public void cancel() {
        session.cancel();
    }

    private Object toRaw(byte[] reply) throws ReflectiveOperationException {
        return rawVector.getConstructor(byte[].class).newInstance((Object) reply);
    }
}
