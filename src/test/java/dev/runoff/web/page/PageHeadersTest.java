package dev.runoff.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.web.RunningService;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageHeadersTest extends RunningService {

    @ParameterizedTest
    @ValueSource(strings = {"/", "/index.html", "/page/main.js", "/webjars/echarts/dist/echarts.esm.min.js"})
    void thePageAllowsNothingInlineOrFromOutside(String path) {
        HttpResponse<byte[]> response = get(path);
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
                .doesNotContain("unsafe", "data:", "*");
        assertThat(response.headers().allValues("X-Content-Type-Options")).containsExactly("nosniff");
    }

    @Test
    void swaggerUiMayStyleInlineButRunsOnlyItsOwnScripts() {
        assertThat(get("/swagger-ui/index.html")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("script-src 'self';", "style-src 'self' 'unsafe-inline'");
    }
}
