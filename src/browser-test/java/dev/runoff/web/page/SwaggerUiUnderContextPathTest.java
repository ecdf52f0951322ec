package dev.runoff.web.page;

import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "server.servlet.context-path=/reserving")
class SwaggerUiUnderContextPathTest extends SwaggerUiTest {

    @Override
    String address() {
        return super.address() + "/reserving";
    }
}
