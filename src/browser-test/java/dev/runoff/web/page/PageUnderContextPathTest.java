package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "server.servlet.context-path=" + UnderPrefix.PREFIX)
class PageUnderContextPathTest extends UnderPrefix {

    @Override
    String address() {
        return super.address() + PREFIX;
    }

    @Test
    void theAddressNeedsNoFinalSlash() {
        page.navigate(address());
        assertThat(button("Try the example")).isVisible();
    }
}
