package org.viewfront.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void saysWhyItIsSpent() {
    assertThat(Budget.unlimited().within(Duration.ofDays(1)).spent()).isEmpty();
    assertThat(Budget.unlimited().within(Duration.ZERO).spent().map(Cut::reason))
        .contains(Cut.Reason.TIMEOUT);
    assertThat(Budget.unlimited().cancelledWhen(() -> true).spent().map(Cut::reason))
        .contains(Cut.Reason.CANCELLED);
  }
}
