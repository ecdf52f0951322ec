package dev.runoff.web.answers;

import org.apache.catalina.connector.Connector;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.stereotype.Component;

/** Lets an everyday answer leave in one write to the socket. Tomcat's 8 kB would split it into three. */
@Component
class WriteBuffers implements TomcatConnectorCustomizer {
    static final int BYTES = 24 << 10;

    @Override
    public void customize(Connector connector) {
        connector.setProperty("socket.appWriteBufSize", String.valueOf(BYTES));
    }
}
