package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.test.context.TestPropertySource;

/** The setting switches authentication on, and the decoder below stands in for its key. */
@TestPropertySource(properties = "spring.security.oauth2.resourceserver.jwt.public-key-location=classpath:unread.pem")
class TokenPromptTest extends InExplorer {
    private static final String GOOD = "the.good.one";

    @TestConfiguration
    static class OneGoodToken {
        @Bean
        JwtDecoder decoder() {
            return token -> {
                if (!token.equals(GOOD)) {
                    throw new BadJwtException("another token");
                }
                return Jwt.withTokenValue(token)
                        .header("alg", "RS256")
                        .expiresAt(Instant.MAX)
                        .build();
            };
        }
    }

    private void give(String token) {
        assertThat(page.locator("#token-text")).isFocused();
        page.keyboard().insertText(token);
        page.keyboard().press("Enter");
    }

    @Test
    void asksUntilATokenIsAcceptedAndKeepsItToItself() {
        page.navigate("/#explore");
        give("a.bad.one");
        assertThat(page.locator("#token-reason")).containsText("not valid");
        give(GOOD);
        assertThat(reserve()).isVisible();

        button("Copy as curl").click();
        assertThat(page.locator("#notice")).containsText("clipboard");
        assertThat((String) page.evaluate("navigator.clipboard.readText()"))
                .contains("Bearer $RUNOFF_TOKEN")
                .doesNotContain(GOOD);
        assertThat(page.evaluate("localStorage.length + sessionStorage.length + document.cookie.length"))
                .isEqualTo(0);
        assertThat(stored("explorer")).contains("chain-ladder").doesNotContain(GOOD);
    }

    @Test
    void aReviewGoesOnOnceTheTokenIsGiven() {
        open();
        button("Try the example").click();
        give(GOOD);
        confirm("Start the review");
        assertThat(reserve()).isVisible();
    }
}
